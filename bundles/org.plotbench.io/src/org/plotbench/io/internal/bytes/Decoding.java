package org.plotbench.io.internal.bytes;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.plotbench.data.Notes;
import org.plotbench.data.Refusal;

/**
 * Text brought into UTF-8, without a byte-order mark.
 *
 * @param text the same bytes if they were UTF-8 already
 * @param charset what they were in
 */
public record Decoding(Bytes text, Charset charset) {
  private static final Charset UTF_8 = StandardCharsets.UTF_8;
  private static final int BUFFER = 1 << 16;

  /** Decodes bytes in the given encoding, or else the likeliest; refuses what is not text. */
  public static Decoding of(Bytes bytes, Optional<Charset> given, Notes notes) {
    Optional<Charset> wide = wideCharset(bytes);
    Optional<Charset> known =
        given
            .filter(charset -> !charset.equals(StandardCharsets.UTF_16) || wide.isEmpty())
            .or(() -> wide);
    FileKinds.requireText(
        bytes,
        wide.isPresent()
            || known.filter(charset -> charset.name().matches("UTF-(16|32).*")).isPresent());
    if (known.isPresent() && !known.get().equals(UTF_8)) {
      Bytes text = withoutMark(transcode(bytes, known.get(), false));
      FileKinds.requireText(text, false);
      if (given.isEmpty()) {
        notes.add("The encoding is " + known.get().name() + ".");
      }
      return new Decoding(text, known.get());
    }
    Bytes text = withoutMark(bytes);
    Utf8Census census = Utf8Census.of(text);
    if (census.strays() == 0) {
      return new Decoding(text, UTF_8);
    }
    if (known.isPresent() || text != bytes || census.isMostlyUtf8()) {
      notes.add(
          "The text is UTF-8 but for "
              + Notes.count(census.strays(), "byte")
              + ", read as Windows-1252; the first is on "
              + new LineNumbers(text).at(census.firstStray())
              + ". If letters look wrong, give encoding.");
      return new Decoding(transcode(text, UTF_8, true), UTF_8);
    }
    Charset page = CodePages.likeliest(text, census.firstStray());
    notes.add(
        "The text is not UTF-8 and was read as "
            + page.name()
            + ". If letters look wrong, give encoding.");
    return new Decoding(transcode(text, page, true), page);
  }

  /** UTF-16 or UTF-32, by a byte-order mark or by where the zero bytes are. */
  static Optional<Charset> wideCharset(Bytes bytes) {
    byte[] start = bytes.slice(0, 4096);
    String mark = new String(start, 0, Math.min(4, start.length), StandardCharsets.ISO_8859_1);
    if (mark.equals("\u00FF\u00FE\0\0") || mark.equals("\0\0\u00FE\u00FF")) {
      return Optional.of(Charset.forName(start[0] == 0 ? "UTF-32BE" : "UTF-32LE"));
    }
    int[] zeros = new int[2];
    for (int at = 0; at < start.length; at++) {
      zeros[at % 2] += start[at] == 0 ? 1 : 0;
    }
    int enough = 1 + start.length / 24;
    if (mark.startsWith("\u00FF\u00FE") || zeros[1] > enough + 4 * zeros[0]) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return mark.startsWith("\u00FE\u00FF") || zeros[0] > enough + 4 * zeros[1]
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  private static Bytes withoutMark(Bytes text) {
    return Arrays.equals(text.slice(0, 3), "\uFEFF".getBytes(UTF_8)) ? text.from(3) : text;
  }

  /**
   * Bytes that do not fit the charset are read as Windows-1252 if {@code mend}, and else refused.
   */
  private static Bytes transcode(Bytes bytes, Charset charset, boolean mend) {
    var text =
        new MemoryBytes(
            "Converted from " + charset.name() + ", it is more than the memory can hold.");
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer chars = CharBuffer.allocate(2 * BUFFER);
    for (long position = 0; position < bytes.size(); ) {
      ByteBuffer block = ByteBuffer.wrap(bytes.slice(position, BUFFER));
      boolean last = position + block.limit() == bytes.size();
      boolean unfit = decoder.decode(block, chars, last).isError();
      while (unfit && mend) {
        chars.put(new String(new byte[] {block.get()}, Charset.forName("windows-1252")));
        unfit = decoder.decode(block, chars, last).isError();
      }
      text.write(chars.flip().toString().getBytes(UTF_8));
      chars.clear();
      if (unfit) {
        throw new Refusal(
            "It is not "
                + charset.name()
                + " text on "
                + new LineNumbers(text).at(text.size())
                + ". Give another encoding.");
      }
      position += block.position();
    }
    return text;
  }
}
