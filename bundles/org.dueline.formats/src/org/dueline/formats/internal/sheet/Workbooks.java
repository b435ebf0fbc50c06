package org.dueline.formats.internal.sheet;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Source;

/** Opens an xlsx, ods or xls workbook by its content, whatever it is called. */
final class Workbooks {
  private static final int MAX_PACKED = 64 * PastLimit.MEGABYTE;

  private Workbooks() {}

  /** The libraries throw all kinds of unchecked exceptions for bad content; they end here. */
  static Book open(Source source) throws IOException, InputException {
    byte[] bytes;
    try (InputStream in = source.open()) {
      bytes = in.readNBytes(MAX_PACKED + 1);
    }
    try {
      if (bytes.length > MAX_PACKED) {
        throw new PastLimit(MAX_PACKED / PastLimit.MEGABYTE + " MB");
      }
      return bytes[0] == 'P'
          ? unzip(source, bytes)
          : book(source, XlsReader.read(source, bytes), () -> {});
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw refusal(InputPlace.of(source), e);
    }
  }

  static InputException refusal(InputPlace place, Exception failure) {
    return failure instanceof PastLimit
        ? place.refusal(
            String.valueOf(failure.getMessage()),
            "Copy the jobs and setups into a new workbook, or save them as CSV.")
        : place.refusal(
            "The file is damaged or truncated, has a password, or is not an ordinary xlsx, ods or xls workbook.",
            "Open it in a spreadsheet program and save it as .xlsx without a password.");
  }

  private static Book unzip(Source source, byte[] bytes) throws IOException, XMLStreamException {
    try (Archive archive = new Archive(bytes)) {
      Optional<ZipArchiveEntry> content =
          archive.parts().stream()
              .filter(part -> part.getName().equals(OdsReader.CONTENT))
              .findAny();
      return content.isPresent()
          ? book(source, OdsReader.read(source, archive, content.get()), () -> {})
          : XlsxSheet.open(source, bytes, new XlsxCheck(archive));
    }
  }

  static Book book(Source source, List<Sheet> sheets, Closeable resource) throws IOException {
    if (sheets.isEmpty()) {
      resource.close();
      throw new IOException("The workbook has no sheets.");
    }
    return new Book(source, sheets, resource);
  }
}
