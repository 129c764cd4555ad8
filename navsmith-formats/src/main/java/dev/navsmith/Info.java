package dev.navsmith;

import dev.navsmith.format.Summary;
import java.nio.file.Path;
import java.util.List;

/**
 * What a file is and holds.
 *
 * @param file the file as it was named
 * @param format the id of its format, such as "nav2"
 * @param title the name of its format, for people
 * @param containers what is around the mesh, outermost first, such as "bzip2" or "json"
 * @param summary what the mesh holds
 */
public record Info(
    Path file, String format, String title, List<String> containers, Summary summary) {}
