package org.plotbench.io.internal.bytes;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.lang.Character.UnicodeScript;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the likeliest code page. ICU's detector knows languages but needs running prose, which
 * tables rarely have. So each page is also charged for how odd the words look in it, in rough units
 * of minus log probability, and the cheapest wins.
 */
final class CodePages {
  private static final String USUAL_SIGNS = "°€£¥µ–—‘’“”„«»…²³±§×·©®™½¼‰№¿¡\u00A0";
  private static final double IMPOSSIBLE = 25;
  private static final int USUAL_KOREAN_WORD = 4;
  private static final int ENOUGH = 1 << 13;

  /**
   * A code page.
   *
   * @param rarity the charge for choosing it at all
   * @param icuNames what ICU calls it
   * @param firstCommon the first lead byte of its everyday ideographs or syllables; 0 if it has
   *     none
   * @param common the charge for one of those
   */
  private record Page(
      String name, double rarity, String icuNames, int firstCommon, int lastCommon, double common) {
    Page(String name, double rarity, String icuNames) {
      this(name, rarity, icuNames, 0, 0, 0);
    }
  }

  private static final List<Page> PAGES =
      List.of(
          new Page("windows-1252", 0, "windows-1252 ISO-8859-1"),
          new Page("windows-1250", 5, "windows-1250 ISO-8859-2"),
          new Page("windows-1254", 6, "windows-1254 ISO-8859-9"),
          new Page("windows-1251", 2, "windows-1251"),
          new Page("KOI8-R", 7, "KOI8-R"),
          new Page("windows-1253", 5, "windows-1253 ISO-8859-7"),
          new Page("windows-1255", 8, "windows-1255 ISO-8859-8 ISO-8859-8-I"),
          new Page("windows-1256", 7, "windows-1256"),
          new Page("GB18030", 2, "GB18030", 0xB0, 0xD7, 7),
          new Page("Big5", 4, "Big5", 0xA4, 0xC6, 7.3),
          new Page("windows-31j", 2, "Shift_JIS", 0x88, 0x98, 7),
          new Page("EUC-JP", 6, "EUC-JP", 0xB0, 0xCF, 7),
          new Page("x-windows-949", 3.5, "EUC-KR", 0xB0, 0xC8, 5.8));

  private CodePages() {}

  /**
   * The code page of bytes that are not UTF-8, judged from a little before {@code firstStray} on.
   */
  static Charset likeliest(Bytes bytes, long firstStray) {
    byte[] words = foreignCells(bytes.slice(Math.max(0, firstStray - 256), 1 << 21));
    CharsetMatch[] matches = new CharsetDetector().setText(words).detectAll();
    long foreign = IntStream.range(0, words.length).filter(at -> words[at] < 0).count();
    Page best = PAGES.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Page page : PAGES) {
      if (Charset.isSupported(page.name())) {
        int confidence =
            Stream.of(matches)
                .filter(match -> List.of(page.icuNames().split(" ")).contains(match.getName()))
                .mapToInt(CharsetMatch::getConfidence)
                .max()
                .orElse(0);
        double cost =
            page.rarity() + oddness(page, words) - confidence / 100.0 * 0.6 * Math.min(foreign, 40);
        if (cost < least) {
          best = page;
          least = cost;
        }
      }
    }
    return Charset.forName(best.name());
  }

  /** The distinct cells that are not ASCII, with two blanks between them. */
  private static byte[] foreignCells(byte[] bytes) {
    Set<String> seen = new HashSet<>();
    var cells = new StringBuilder(" ");
    for (String cell : new String(bytes, StandardCharsets.ISO_8859_1).split("[,;\"\t\r\n]")) {
      if (cells.length() < ENOUGH && cell.chars().anyMatch(c -> c > 0x7F) && seen.add(cell)) {
        cells.append(cell, 0, Math.min(cell.length(), ENOUGH)).append("  ");
      }
    }
    return cells.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private static double oddness(Page page, byte[] words) {
    Charset charset = Charset.forName(page.name());
    String text = new String(words, charset) + " ";
    int syllables = 0;
    double cost = 0;
    for (int at = 1; at + 1 < text.length(); at++) {
      char c = text.charAt(at);
      syllables = isHangul(c) ? syllables + 1 : 0;
      cost += syllables > USUAL_KOREAN_WORD ? 1.5 : 0;
      if (c == '\uFFFD' || c > 0x7F && Character.isISOControl(c)) {
        cost += IMPOSSIBLE;
      } else if (c == ' ' && isHangul(text.charAt(at - 1)) && isHangul(text.charAt(at + 1))) {
        // Of the wide scripts, only Korean puts blanks between words.
        cost -= 9;
      } else if (c > 0x7F) {
        cost += oddness(page, charset, text.charAt(at - 1), c, text.charAt(at + 1));
      }
    }
    return cost;
  }

  private static double oddness(Page page, Charset charset, char before, char c, char after) {
    if (page.firstCommon() > 0) {
      return wide(page, String.valueOf(c).getBytes(charset), c)
          + (isAsciiLetter(before) || isAsciiLetter(after) ? 3 : 0);
    }
    return Character.isLetter(c) && c != 'µ' ? letter(before, c, after) : sign(before, c, after);
  }

  private static double wide(Page page, byte[] encoded, char c) {
    if (encoded.length == 1) {
      return 6;
    }
    if (c >= 'ぁ' && c <= 'ー') {
      return page.icuNames().contains("J") ? 5 : 10;
    }
    if (c >= '\u3000' && c <= '】' || c >= '！' && c <= '～') {
      return 7;
    }
    int lead = encoded[0] & 0xFF;
    boolean extension = page.firstCommon() == 0xB0 && (encoded[1] & 0xFF) < 0xA1;
    return lead >= page.firstCommon() && lead <= page.lastCommon() && !extension
        ? page.common() + rareSyllable(c)
        : 12;
  }

  private static boolean isHangul(char c) {
    return c >= '가' && c <= '힣';
  }

  /**
   * Common Chinese characters are Korean syllables too, but often ones with a rare initial, vowel
   * or final.
   */
  private static double rareSyllable(char c) {
    int index = c - '가';
    boolean rare =
        isHangul(c)
            && (List.of(1, 4, 8, 10, 13, 15).contains(index / 588)
                || List.of(3, 7, 10, 15).contains(index / 28 % 21)
                || !List.of(0, 1, 4, 8, 16, 17, 21).contains(index % 28));
    return rare ? 2.7 : 0;
  }

  private static double letter(char before, char c, char after) {
    double cost =
        Character.isUpperCase(c)
            ? Character.isLowerCase(before) ? 10 : 4.2
            : Character.isLowerCase(c) ? 3.3 : 3.6;
    if (UnicodeScript.of(c) == UnicodeScript.LATIN) {
      return cost
          + (before > 0x7F && Character.isLetter(before) ? 2.5 : 0)
          + ("ðþýÐÞÝ".indexOf(c) >= 0 ? 2 : 0);
    }
    return cost + (isAsciiLetter(before) || isAsciiLetter(after) ? 6 : 0);
  }

  private static double sign(char before, char c, char after) {
    boolean inWord =
        Character.isLetter(before) && Character.isLetter(after) && "’–—·\u00A0".indexOf(c) < 0;
    return (USUAL_SIGNS.indexOf(c) >= 0 ? 4.5 : 9) + (inWord ? 6 : 0) + (before > 0x7F ? 2 : 0);
  }

  private static boolean isAsciiLetter(char c) {
    return c < 0x80 && Character.isLetter(c);
  }
}
