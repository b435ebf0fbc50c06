package org.dueline.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** Reads a workbook as a user's script would, with none of Dueline's code. */
public final class Sheets {
  private Sheets() {}

  /** The stored values, by sheet, row and column. An empty row or cell keeps its place. */
  public static Map<String, List<List<String>>> of(Path file) throws IOException {
    Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      for (Sheet sheet : book.getSheets().toList()) {
        List<List<String>> rows = new ArrayList<>();
        for (Row row : sheet.read()) {
          while (rows.size() < row.getRowNum() - 1) {
            rows.add(List.of());
          }
          rows.add(
              row.stream()
                  .map(cell -> cell == null ? "" : Objects.toString(cell.getRawValue(), ""))
                  .toList());
        }
        sheets.put(sheet.getName(), rows);
      }
    }
    return sheets;
  }
}
