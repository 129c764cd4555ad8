// Bakes a level with Recast's usual pipeline, on one thread and with the detail mesh.
//
// Usage: driver LEVEL RUNS. LEVEL holds the vertex count, the triangle count, x y z of each vertex
// with Y up, and three vertex numbers for each triangle. Prints the least milliseconds of a run,
// the polygons and their area in plan.

#include <Recast.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <vector>

namespace {

constexpr float CELL_SIZE = 0.3f;
constexpr float CELL_HEIGHT = 0.2f;
constexpr float SLOPE_DEGREES = 45;

// The agent and the regions, in cells.
constexpr int HEIGHT = 10;
constexpr int RADIUS = 2;
constexpr int CLIMB = 4;
constexpr int MIN_REGION = 64;
constexpr int MERGE_REGION = 400;
constexpr int LONGEST_EDGE = 40;
constexpr float EDGE_ERROR = 1.3f;
constexpr int MOST_CORNERS = 6;
constexpr float DETAIL_SPACING = 6;

struct Level {
  std::vector<float> vertices;
  std::vector<int> triangles;
};

struct Result {
  int polygons;
  double area;
};

void require(bool succeeded, const char* step) {
  if (!succeeded) {
    std::fprintf(stderr, "Failed at: %s\n", step);
    std::exit(1);
  }
}

Level read(const char* file) {
  std::ifstream in(file);
  size_t vertexCount = 0, triangleCount = 0;
  in >> vertexCount >> triangleCount;
  Level level{std::vector<float>(3 * vertexCount), std::vector<int>(3 * triangleCount)};
  for (float& value : level.vertices) in >> value;
  for (int& vertex : level.triangles) in >> vertex;
  require(!in.fail(), "reading the level");
  return level;
}

double planArea(const rcPolyMesh& mesh) {
  double twice = 0;
  for (int polygon = 0; polygon < mesh.npolys; polygon++) {
    const unsigned short* corners = mesh.polys + 2 * mesh.nvp * polygon;
    for (int i = 2; i < mesh.nvp && corners[i] != RC_MESH_NULL_IDX; i++) {
      const unsigned short* a = mesh.verts + 3 * corners[0];
      const unsigned short* b = mesh.verts + 3 * corners[i - 1];
      const unsigned short* c = mesh.verts + 3 * corners[i];
      twice += std::abs((b[0] - a[0]) * (c[2] - a[2]) - (b[2] - a[2]) * (c[0] - a[0]));
    }
  }
  return twice / 2 * CELL_SIZE * CELL_SIZE;
}

Result bake(const Level& level) {
  rcContext context(false);
  const float* vertices = level.vertices.data();
  const int* triangles = level.triangles.data();
  int vertexCount = level.vertices.size() / 3, triangleCount = level.triangles.size() / 3;
  float min[3], max[3];
  int width, depth;
  rcCalcBounds(vertices, vertexCount, min, max);
  rcCalcGridSize(min, max, CELL_SIZE, &width, &depth);

  rcHeightfield* field = rcAllocHeightfield();
  require(rcCreateHeightfield(&context, *field, width, depth, min, max, CELL_SIZE, CELL_HEIGHT),
          "height field");
  std::vector<unsigned char> areas(triangleCount);
  rcMarkWalkableTriangles(&context, SLOPE_DEGREES, vertices, vertexCount, triangles, triangleCount,
                          areas.data());
  require(rcRasterizeTriangles(&context, vertices, vertexCount, triangles, areas.data(),
                               triangleCount, *field, CLIMB),
          "rasterising");
  rcFilterLowHangingWalkableObstacles(&context, CLIMB, *field);
  rcFilterLedgeSpans(&context, HEIGHT, CLIMB, *field);
  rcFilterWalkableLowHeightSpans(&context, HEIGHT, *field);

  rcCompactHeightfield* compact = rcAllocCompactHeightfield();
  require(rcBuildCompactHeightfield(&context, HEIGHT, CLIMB, *field, *compact), "compacting");
  rcFreeHeightField(field);
  require(rcErodeWalkableArea(&context, RADIUS, *compact), "eroding");
  require(rcBuildDistanceField(&context, *compact), "distance field");
  require(rcBuildRegions(&context, *compact, 0, MIN_REGION, MERGE_REGION), "regions");

  rcContourSet* contours = rcAllocContourSet();
  require(rcBuildContours(&context, *compact, EDGE_ERROR, LONGEST_EDGE, *contours), "contours");
  rcPolyMesh* mesh = rcAllocPolyMesh();
  require(rcBuildPolyMesh(&context, *contours, MOST_CORNERS, *mesh), "polygons");
  rcPolyMeshDetail* detail = rcAllocPolyMeshDetail();
  require(rcBuildPolyMeshDetail(&context, *mesh, *compact, DETAIL_SPACING * CELL_SIZE, CELL_HEIGHT,
                                *detail),
          "detail");

  Result result{mesh->npolys, planArea(*mesh)};
  rcFreePolyMeshDetail(detail);
  rcFreePolyMesh(mesh);
  rcFreeContourSet(contours);
  rcFreeCompactHeightfield(compact);
  return result;
}

}  // namespace

int main(int argc, char** argv) {
  require(argc == 3, "reading the arguments LEVEL RUNS");
  Level level = read(argv[1]);
  Result result{};
  double least = INFINITY;
  for (int run = 0; run < std::atoi(argv[2]); run++) {
    auto start = std::chrono::steady_clock::now();
    result = bake(level);
    std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - start;
    least = std::min(least, time.count());
  }
  std::printf("%f %d %f\n", least, result.polygons, result.area);
}
