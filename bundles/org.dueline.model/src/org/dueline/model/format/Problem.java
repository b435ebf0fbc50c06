package org.dueline.model.format;

/**
 * One thing that is wrong with the user's input.
 *
 * @param file the name of the source
 * @param line the line or row, from 1; 0 if the problem has none
 * @param place what else locates it, such as {@code jobs[3].due} or {@code Orders!C7}; may be empty
 * @param cause a sentence on what is wrong
 * @param remedy a sentence on what to do
 */
public record Problem(String file, int line, String place, String cause, String remedy) {

  /** A problem with a file as a whole. */
  public static Problem of(String file, String cause, String remedy) {
    return new Problem(file, 0, "", cause, remedy);
  }

  /** File, line, place, cause and remedy on one line. */
  public String message() {
    return file
        + (line > 0 ? ":" + line : "")
        + (place.isEmpty() ? "" : ": " + place)
        + ": "
        + (cause + " " + remedy).strip();
  }
}
