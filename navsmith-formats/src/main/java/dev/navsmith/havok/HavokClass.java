package dev.navsmith.havok;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The classes that a navmesh file names. A signature is a hash of the class's fields. */
enum HavokClass {
  CLASS("hkClass", 0x33D42383),
  CLASS_MEMBER("hkClassMember", 0xB0EFA719),
  CLASS_ENUM("hkClassEnum", 0x8A3609CF),
  CLASS_ENUM_ITEM("hkClassEnumItem", 0xCE6F8A6C),
  ROOT("hkRootLevelContainer", 0x2772C11E),
  NAV_MESH("hkaiNavMesh", 0x6D493BDB),
  GRAPH("hkaiDirectedGraphExplicitCost", 0x2F02D92C),
  MEDIATOR("hkaiStaticTreeNavMeshQueryMediator", 0x433A1E61),
  AABB_TREE("hkcdStaticAabbTree", 0x99E8D0CB),
  TREE_STORAGE("hkcdStaticTreeDefaultTreeStorage6", 0x33735476);

  final String title;
  final int signature;

  HavokClass(String title, int signature) {
    this.title = title;
    this.signature = signature;
  }

  /** Returns the classes that every file lists first, whatever it holds. */
  static List<HavokClass> alwaysListed() {
    return List.of(CLASS, CLASS_MEMBER, CLASS_ENUM, CLASS_ENUM_ITEM, ROOT);
  }

  static Optional<HavokClass> titled(String title) {
    return Arrays.stream(values()).filter(known -> known.title.equals(title)).findFirst();
  }
}
