// Dijkstra's algorithm, with a vertex for each floor that matters and one for each lift.
#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <numeric>
#include <queue>
#include <vector>
using namespace std;
using i64 = int64_t;
using Heap = priority_queue<pair<i64, int>, vector<pair<i64, int>>, greater<>>;

// Block reads: scanf and iostream would take longer than the search.
static char block[1 << 16];
static size_t at, filled;

static inline int next_byte() {
  if (at == filled) {
    at = 0;
    filled = fread(block, 1, sizeof block, stdin);
    if (filled == 0) return EOF;
  }
  return block[at++];
}

static inline int number() {
  int byte = next_byte(), value = 0;
  while (byte != EOF && byte < '0') byte = next_byte();
  for (; byte >= '0'; byte = next_byte()) value = value * 10 + byte - '0';
  return value;
}

// Items grouped by key, in one flat array.
template <class T> struct Groups {
  vector<int> start;
  vector<T> items;

  Groups(int keys, const vector<pair<int, T>> &pairs) : start(keys + 1), items(pairs.size()) {
    for (auto &[key, item] : pairs) start[key]++;
    partial_sum(start.begin(), start.end(), start.begin());
    for (auto &[key, item] : pairs) items[--start[key]] = item;
  }

  struct Range {
    const T *first, *last;
    const T *begin() const { return first; }
    const T *end() const { return last; }
  };
  Range operator[](int key) const {
    return {items.data() + start[key], items.data() + start[key + 1]};
  }
};

int main() {
  int office = number(), up = number(), down = number();
  int enter = number(), leave = number(), lifts = number();
  vector<pair<int, int>> stops;
  vector<int> floors{1, office};
  for (int lift = 0; lift < lifts; lift++) {
    for (int left = number(); left > 0; left--) {
      floors.push_back(number());
      stops.push_back({floors.back(), lift});
    }
  }
  sort(floors.begin(), floors.end());
  floors.erase(unique(floors.begin(), floors.end()), floors.end());

  // The floors are the first vertices, and the lifts follow.
  int first_lift = floors.size();
  auto vertex_of = [&](int floor) {
    return int(lower_bound(floors.begin(), floors.end(), floor) - floors.begin());
  };
  vector<pair<int, int>> links;
  for (auto [floor, lift] : stops) {
    int vertex = vertex_of(floor);
    links.push_back({vertex, first_lift + lift});
    links.push_back({first_lift + lift, vertex});
  }
  Groups<int> doors(first_lift + lifts, links);

  vector<i64> cost(first_lift + lifts, INT64_MAX);
  Heap heap;
  auto relax = [&](int vertex, i64 paid) {
    if (paid < cost[vertex]) heap.push({cost[vertex] = paid, vertex});
  };
  relax(0, 0);
  int goal = vertex_of(office);
  while (heap.top().second != goal) {
    auto [paid, here] = heap.top();
    heap.pop();
    if (paid > cost[here]) continue;
    bool is_floor = here < first_lift;
    for (int there : doors[here]) relax(there, paid + (is_floor ? enter : leave));
    if (here + 1 < first_lift) relax(here + 1, paid + i64(up) * (floors[here + 1] - floors[here]));
    if (is_floor && here > 0) relax(here - 1, paid + i64(down) * (floors[here] - floors[here - 1]));
  }
  printf("%lld\n", (long long)cost[goal]);
}
