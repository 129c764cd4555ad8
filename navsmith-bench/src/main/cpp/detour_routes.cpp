// Times Detour on a flat mesh and a list of queries, for RouteBenchmark.
//
// Usage: detour_routes FILE SECONDS
// FILE holds the counts of vertices, polygons and queries; x y of each vertex; for each polygon its
// number of corners, the corners, and the neighbour across each edge or -1; and sx sy gx gy of each
// query. The first line printed is the time of the fastest pass over all queries, in seconds. Then
// comes the length of each route, or -1 where Detour did not get to the goal.

#include <DetourCommon.h>
#include <DetourNavMesh.h>
#include <DetourNavMeshBuilder.h>
#include <DetourNavMeshQuery.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <fstream>
#include <vector>

namespace {

constexpr int CORNERS = DT_VERTS_PER_POLYGON;
constexpr int SEARCH_NODES = 65535;
constexpr int LONGEST_ROUTE = 16384;
constexpr float GRID_STEPS = 60000;
constexpr unsigned short NONE = 0xffff;

struct Input {
  std::vector<float> vertices;           // x, y, z, with y up
  std::vector<unsigned short> polygons;  // corners, then neighbours
  std::vector<float> ends;               // x, y, z of each start and goal
};

void require(bool succeeded, const char* step) {
  if (!succeeded) {
    std::fprintf(stderr, "Failed at: %s\n", step);
    std::exit(1);
  }
}

// Turning y into -z gives the polygons the winding that Detour expects.
std::vector<float> readPoints(std::ifstream& in, size_t count) {
  std::vector<float> points(3 * count);
  for (size_t i = 0; i < count; i++) {
    in >> points[3 * i] >> points[3 * i + 2];
    points[3 * i + 2] *= -1;
  }
  return points;
}

Input read(const char* file) {
  std::ifstream in(file);
  size_t vertexCount = 0, polygonCount = 0, queryCount = 0;
  in >> vertexCount >> polygonCount >> queryCount;
  Input input;
  input.vertices = readPoints(in, vertexCount);
  input.polygons.assign(2 * CORNERS * polygonCount, NONE);
  for (size_t polygon = 0; polygon < polygonCount; polygon++) {
    int corners = 0;
    in >> corners;
    for (int i = 0, value = 0; i < 2 * corners && in >> value; i++) {
      input.polygons[(2 * polygon + i / corners) * CORNERS + i % corners] = value;
    }
  }
  input.ends = readPoints(in, 2 * queryCount);
  require(!in.fail(), "reading the input");
  return input;
}

// Builds one tile with a tree of boxes, and returns the size of the grid that the tree is on.
float build(const Input& input, dtNavMesh& mesh) {
  dtNavMeshCreateParams params{};
  dtVcopy(params.bmin, input.vertices.data());
  dtVcopy(params.bmax, input.vertices.data());
  for (size_t i = 0; i < input.vertices.size(); i += 3) {
    dtVmin(params.bmin, &input.vertices[i]);
    dtVmax(params.bmax, &input.vertices[i]);
  }
  params.bmax[1] = 1;
  params.cs = params.ch =
      std::max(params.bmax[0] - params.bmin[0], params.bmax[2] - params.bmin[2]) / GRID_STEPS;
  std::vector<unsigned short> onGrid(input.vertices.size());
  for (size_t i = 0; i < onGrid.size(); i++) {
    onGrid[i] = (input.vertices[i] - params.bmin[i % 3]) / params.cs + 0.5f;
  }
  params.verts = onGrid.data();
  params.vertCount = onGrid.size() / 3;
  params.polys = input.polygons.data();
  params.polyCount = input.polygons.size() / (2 * CORNERS);
  params.nvp = CORNERS;
  std::vector<unsigned short> flags(params.polyCount, 1);
  std::vector<unsigned char> areas(params.polyCount, 0);
  params.polyFlags = flags.data();
  params.polyAreas = areas.data();
  params.walkableHeight = params.walkableClimb = 1;
  params.buildBvTree = true;
  unsigned char* data = nullptr;
  int size = 0;
  require(dtCreateNavMeshData(&params, &data, &size), "building the tile");
  require(dtStatusSucceed(mesh.init(data, size, DT_TILE_FREE_DATA)), "loading the tile");
  // The builder takes only vertices on a grid, so the exact ones go in afterwards.
  std::copy(input.vertices.begin(), input.vertices.end(), mesh.getTileAt(0, 0, 0)->verts);
  return params.cs;
}

struct Router {
  dtNavMeshQuery query;
  dtQueryFilter filter;
  float reach[3];
  std::vector<dtPolyRef> corridor = std::vector<dtPolyRef>(LONGEST_ROUTE);
  std::vector<float> points = std::vector<float>(3 * LONGEST_ROUTE);

  // Locates both ends, searches, makes the waypoints and adds up their distances.
  double length(const float* from, const float* to) {
    dtPolyRef first = 0, last = 0;
    float start[3], goal[3];
    query.findNearestPoly(from, reach, &filter, &first, start);
    query.findNearestPoly(to, reach, &filter, &last, goal);
    int polygons = 0, count = 0;
    query.findPath(first, last, start, goal, &filter, corridor.data(), &polygons, LONGEST_ROUTE);
    if (polygons == 0 || corridor[polygons - 1] != last) return -1;
    query.findStraightPath(start, goal, corridor.data(), polygons, points.data(), nullptr, nullptr,
                           &count, LONGEST_ROUTE);
    double sum = 0;
    for (int i = 1; i < count; i++) sum += dtVdist2D(&points[3 * i - 3], &points[3 * i]);
    return sum;
  }
};

double cpuSeconds() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

}  // namespace

int main(int argc, char** argv) {
  require(argc == 3, "reading the arguments, FILE SECONDS");
  Input input = read(argv[1]);
  dtNavMesh mesh;
  Router router;
  std::fill_n(router.reach, 3, 2 * build(input, mesh));
  require(dtStatusSucceed(router.query.init(&mesh, SEARCH_NODES)), "making the query");
  std::vector<double> lengths(input.ends.size() / 6);
  double fastest = 1e9, end = cpuSeconds() + std::atof(argv[2]);
  for (int pass = 0; pass < 2 || cpuSeconds() < end; pass++) {
    double start = cpuSeconds();
    for (size_t i = 0; i < lengths.size(); i++) {
      lengths[i] = router.length(&input.ends[6 * i], &input.ends[6 * i + 3]);
    }
    fastest = std::min(fastest, cpuSeconds() - start);
  }
  std::printf("%.9f\n", fastest);
  for (double length : lengths) std::printf("%.6f\n", length);
}
