package org.dueline.model.format;

/**
 * A file format, contributed through the extension point {@code org.dueline.core.formats}. It
 * implements any of {@link InstanceReader}, {@link SequenceReader}, {@link InstanceWriter} and
 * {@link ResultWriter}.
 */
public interface Format {}
