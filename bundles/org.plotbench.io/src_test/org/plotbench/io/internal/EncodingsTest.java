package org.plotbench.io.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, Zürich/Москва/東京",
    "UTF-16, Zürich/東京",
    "UTF-16LE, Zürich/Bern",
    "UTF-16BE, Москва/Тверь",
    "x-UTF-16LE-BOM, 東京/大阪",
    "windows-1252, Zürich/São Paulo",
    "windows-1252, Besançon/Nîmes",
    "windows-1252, Århus/Tromsø",
    "windows-1252, 5 µm/20 °C",
    "windows-1252, Málaga/A Coruña",
    "windows-1250, Łódź/Białystok/Częstochowa/Wrocław",
    "windows-1251, Москва/Тверь",
    "windows-1251, да/нет",
    "windows-1253, Αθήνα/Θεσσαλονίκη/Πάτρα",
    "GBK, 北京/上海/广州",
    "GBK, 北京/南京",
    "GBK, 男/女",
    "GBK, 成都/杭州/大连",
    "Big5, 台北/高雄/台中",
    "Shift_JIS, 東京/大阪/さいたま",
    "Shift_JIS, 男性/女性",
    "EUC-KR, 서울/부산/대구",
    "EUC-KR, 남자/여자"
  })
  void findsTheEncoding(String encoding, String words) {
    byte[] file =
        ("name,n\n" + words.replace("/", ",1\n") + ",1\n").getBytes(Charset.forName(encoding));
    assertEquals(
        "name:factor=" + words.replace('/', '|'),
        Desk.spell(new Desk(folder).read(file).select(List.of("name"))));
  }

  @Test
  void aByteOrderMarkIsNoPartOfTheFirstName() {
    assertEquals(List.of("a", "b"), new Desk(folder).read("\uFEFF\"a\",b\nx,2\n", "").names());
  }

  @Test
  void aStrayByteLeavesTheRestUtf8() {
    byte[] file = "a,b\nZürich,1\nGen?ve,2\n".getBytes(StandardCharsets.UTF_8);
    file[17] = (byte) 0xE8;
    var desk = new Desk(folder);
    assertEquals("a:factor=Zürich|Genève b:number=1|2", Desk.spell(desk.read(file)));
    assertTrue(desk.notes().contains("line 3"), desk.notes());
  }

  @Test
  void theArgumentDecides() {
    byte[] file = "a,b\nZürich,1\n".getBytes(Charset.forName("x-MacRoman"));
    assertEquals(
        "Zürich",
        new Desk(folder).reading(file, "encoding='x-MacRoman'").data().column("a").text(0));
  }
}
