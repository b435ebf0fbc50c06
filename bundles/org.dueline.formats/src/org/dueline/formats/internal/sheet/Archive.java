package org.dueline.formats.internal.sheet;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The XML parts of a zipped workbook, read within limits and with their checksums checked. */
final class Archive implements Closeable {
  private static final int MAX_UNPACKED = 256 * PastLimit.MEGABYTE;

  /** The limit of a part whose root element is among {@link #KEPT_IN_MEMORY}. */
  private static final int MAX_OTHER_PART = 32 * PastLimit.MEGABYTE;

  private static final int MAX_DEPTH = 64;
  private static final int MAX_PARTS = 2000;

  /** The root elements of the parts that the library reads whole. */
  static final Set<String> KEPT_IN_MEMORY =
      Set.of("sst", "styleSheet", "workbook", "Types", "Relationships");

  /** Reads as much of a part as it needs, from its root element. */
  interface Scan {
    void read(Part part) throws IOException, XMLStreamException;
  }

  private final XMLInputFactory factory = new InputFactoryImpl();
  private final ZipFile zip;
  private final List<ZipArchiveEntry> entries;
  private long unpacked;
  private long partLimit;
  private long elementLimit;

  Archive(byte[] bytes) throws IOException {
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    zip = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
    entries = Collections.list(zip.getEntries());
    if (entries.size() > MAX_PARTS) {
      throw new PastLimit(MAX_PARTS + " parts");
    }
    if (entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > MAX_UNPACKED) {
      throw tooLarge();
    }
  }

  /** The parts that hold XML. */
  List<ZipArchiveEntry> parts() {
    return entries.stream()
        .filter(part -> part.getName().matches("(?i).*\\.(xml|rels)"))
        .filter(part -> part.getSize() != 0 || part.getCrc() != 0)
        .toList();
  }

  /** A part as it is packed. */
  InputStream packed(ZipArchiveEntry entry) throws IOException {
    return zip.getRawInputStream(entry);
  }

  void read(ZipArchiveEntry entry, Scan scan) throws IOException, XMLStreamException {
    elementLimit = unpacked + PastLimit.MEGABYTE;
    partLimit = unpacked + MAX_OTHER_PART;
    try (Counted in = new Counted(zip.getInputStream(entry))) {
      Part part = new Part(factory.createXMLStreamReader(in));
      while (part.depth == 0) {
        part.next();
      }
      if (!KEPT_IN_MEMORY.contains(part.name())) {
        partLimit = Long.MAX_VALUE;
      }
      scan.read(part);
      elementLimit = Long.MAX_VALUE;
      in.transferTo(OutputStream.nullOutputStream());
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new IOException("A checksum is wrong.");
      }
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static PastLimit tooLarge() {
    return new PastLimit(MAX_UNPACKED / PastLimit.MEGABYTE + " MB unpacked");
  }

  /** A place in the XML of a part. Names are without their namespaces, which differ by dialect. */
  final class Part {
    final XMLStreamReader xml;

    private int depth;
    private int cellDepth = Integer.MAX_VALUE;

    private Part(XMLStreamReader xml) {
      this.xml = xml;
    }

    /** How many elements are open. */
    int depth() {
      return depth;
    }

    /** Moves on by one tag or text. */
    void next() throws XMLStreamException {
      xml.next();
      if (xml.isEndElement() && --depth < cellDepth) {
        cellDepth = Integer.MAX_VALUE;
      } else if (xml.isStartElement()) {
        if (++depth > MAX_DEPTH) {
          throw new PastLimit(MAX_DEPTH + " levels of nesting");
        }
        if (depth < cellDepth) {
          elementLimit = unpacked + PastLimit.MEGABYTE;
          cellDepth = is("c") || is("table-cell") ? depth : cellDepth;
        }
      }
    }

    /** Moves to the next element inside the one that opened at a depth, if there is one. */
    boolean nextWithin(int level) throws XMLStreamException {
      while (depth >= level) {
        next();
        if (xml.isStartElement()) {
          return true;
        }
      }
      return false;
    }

    String name() {
      return xml.getLocalName();
    }

    boolean is(String name) {
      return name().equals(name);
    }

    /** The value of an attribute, or the empty string. */
    String get(String attribute) {
      return Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), "");
    }

    /** Reads an element that holds only text. */
    String text() throws XMLStreamException {
      depth--;
      return xml.getElementText();
    }
  }

  /** Counts what is really unpacked, as the sizes that a zip file states may be wrong. */
  @NonNullByDefault({})
  private final class Counted extends CheckedInputStream {
    Counted(InputStream in) {
      super(in, new CRC32());
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      unpacked += Math.max(0, count);
      if (unpacked > MAX_UNPACKED) {
        throw tooLarge();
      }
      if (unpacked > partLimit) {
        throw new PastLimit(MAX_OTHER_PART / PastLimit.MEGABYTE + " MB of texts or styles");
      }
      if (unpacked > elementLimit) {
        throw new PastLimit("1 MB in one cell or element");
      }
      return count;
    }
  }
}
