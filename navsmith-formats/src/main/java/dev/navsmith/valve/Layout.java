package dev.navsmith.valve;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Which fields a GoldSrc or Source file has.
 *
 * @param subversion says which game's data the file holds; 0 before version 10, which has none
 */
record Layout(int version, int subversion) {
  static final int PORTABLE = 0;
  static final int COUNTER_STRIKE = 1;
  static final int TF2 = 2;
  static final int L4D = 13;
  static final int L4D2 = 14;

  private static final int LAST_VERSION = 16;

  static boolean knowsVersion(int version) {
    return version >= 1 && version <= LAST_VERSION;
  }

  /** Returns the layouts that a version comes in. */
  static List<Layout> of(int version) {
    return IntStream.of(PORTABLE, COUNTER_STRIKE, TF2, L4D, L4D2)
        .mapToObj(subversion -> new Layout(version, subversion))
        .filter(Layout::isKnown)
        .toList();
  }

  boolean isKnown() {
    return knowsVersion(version)
        && switch (subversion) {
          case PORTABLE -> true;
          case COUNTER_STRIKE, TF2 -> hasSubversion();
          case L4D -> version == 15;
          case L4D2 -> version == 16;
          default -> false;
        };
  }

  /** Returns the sentence that refuses a layout that is not known. */
  String refusal() {
    return "subversion "
        + Integer.toUnsignedString(subversion)
        + " of version "
        + version
        + " is not known, so the game's own data in each area cannot be read. Known are: "
        + of(version).stream().map(Layout::toString).collect(Collectors.joining(", "))
        + ".";
  }

  boolean isGoldSrc() {
    return version <= 5;
  }

  boolean isLeft4Dead() {
    return subversion == L4D || subversion == L4D2;
  }

  boolean hasSpotIds() {
    return version >= 2;
  }

  boolean hasOldEncounters() {
    return version <= 2;
  }

  boolean hasMapSize() {
    return version >= 4;
  }

  boolean hasPlaces() {
    return version >= 5;
  }

  boolean hasLadders() {
    return version >= 6;
  }

  boolean hasLadderLists() {
    return version >= 7;
  }

  boolean hasOccupyTimes() {
    return version >= 8;
  }

  boolean hasSubversion() {
    return version >= 10;
  }

  boolean hasLight() {
    return version >= 11;
  }

  boolean hasUnplacedMark() {
    return version >= 12;
  }

  boolean hasAnalyzedMark() {
    return version >= 14;
  }

  /** Says whether approach records follow the hiding spots. */
  boolean hasEarlyApproaches() {
    return version <= 14;
  }

  /** Says whether approach records end the area, as Counter-Strike's own data. */
  boolean hasLateApproaches() {
    return version >= 15 && subversion == COUNTER_STRIKE;
  }

  boolean hasApproaches() {
    return hasEarlyApproaches() || hasLateApproaches();
  }

  boolean hasVisibility() {
    return version >= 16 || subversion == L4D;
  }

  /** Says whether visibility lists name areas by their position in the file, not by id. */
  boolean seesByPosition() {
    return subversion == L4D2;
  }

  boolean hasTf2Flags() {
    return subversion == TF2;
  }

  /** Returns the names of an area's base flags, which also say how wide the field is. */
  FlagNames baseFlags() {
    if (isLeft4Dead()) {
      return subversion == L4D ? FlagNames.L4D : FlagNames.L4D2;
    }
    if (version <= 8) {
      return isGoldSrc() ? FlagNames.GOLDSRC : FlagNames.SOURCE_8;
    }
    return version <= 12 ? FlagNames.SOURCE_16 : FlagNames.SOURCE;
  }

  /** Returns the names of each flag field that an area has. */
  List<FlagNames> flagFields() {
    if (isLeft4Dead()) {
      return List.of(baseFlags(), FlagNames.SPAWN);
    }
    return hasTf2Flags() ? List.of(baseFlags(), FlagNames.TF2) : List.of(baseFlags());
  }

  @Override
  public String toString() {
    return hasSubversion() ? version + "." + subversion : Integer.toString(version);
  }
}
