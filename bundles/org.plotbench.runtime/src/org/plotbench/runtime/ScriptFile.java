package org.plotbench.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.plotbench.data.AtomicFile;
import org.plotbench.data.Refusal;
import org.plotbench.lang.syntax.Parser;

/** Script files, which end in {@code .plot}. */
public final class ScriptFile {
  /** The ending of script files. */
  public static final String ENDING = ".plot";

  private ScriptFile() {}

  /** The text of a script: UTF-8, or UTF-16 with a byte-order mark. */
  public static String read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(Parser.LONGEST_SCRIPT + 1);
      if (bytes.length > Parser.LONGEST_SCRIPT) {
        throw Parser.tooLong();
      }
      boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[0] ^ bytes[1]) == 1;
      return (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes))
          .toString();
    } catch (CharacterCodingException e) {
      throw new Refusal("The script " + file + " is not UTF-8 text.", e);
    } catch (IOException e) {
      throw new Refusal("Cannot read the script " + file + ": " + AtomicFile.reason(e) + ".", e);
    }
  }
}
