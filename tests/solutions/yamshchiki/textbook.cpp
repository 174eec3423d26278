// Dijkstra's algorithm from the capital, on the complete graph of "hire here, drive there".
#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <numeric>
#include <vector>
using namespace std;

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

struct Road {
  int to, length;
};

int main() {
  int cities = number();
  vector<int> wait(cities), speed(cities);
  for (int city = 0; city < cities; city++) {
    wait[city] = number();
    speed[city] = number();
  }
  vector<pair<int, Road>> list;
  for (int road = 1; road < cities; road++) {
    int a = number() - 1, b = number() - 1, length = number();
    list.push_back({a, {b, length}});
    list.push_back({b, {a, length}});
  }
  Groups<Road> roads(cities, list);

  // The tree, hung from the capital, with parents before their children.
  vector<int> parent(cities, -1), to_parent(cities), order{0};
  for (int done = 0; done < cities; done++) {
    int city = order[done];
    for (auto [child, length] : roads[city]) {
      if (child == parent[city]) continue;
      parent[child] = city;
      to_parent[child] = length;
      order.push_back(child);
    }
  }

  vector<double> hours(cities, 1e18);
  vector<int> next(cities, -1), km(cities);
  vector<char> is_final(cities);
  hours[0] = 0;
  int last = 0;
  for (int round = 1; round < cities; round++) {
    is_final[last] = true;

    // Distances from `last`: up to the capital, and then down to all the rest.
    fill(km.begin(), km.end(), -1);
    km[last] = 0;
    for (int city = last; city; city = parent[city]) km[parent[city]] = km[city] + to_parent[city];
    for (int city : order) {
      if (km[city] < 0) km[city] = km[parent[city]] + to_parent[city];
    }

    int nearest = -1;
    for (int city = 0; city < cities; city++) {
      if (is_final[city]) continue;
      double through_last = hours[last] + wait[city] + double(km[city]) / speed[city];
      if (through_last < hours[city]) {
        hours[city] = through_last;
        next[city] = last;
      }
      if (nearest < 0 || hours[city] < hours[nearest]) nearest = city;
    }
    last = nearest;
  }
  printf("%.10f\n", hours[last]);
  for (int city = last; city >= 0; city = next[city]) printf("%d%c", city + 1, city ? ' ' : '\n');
}
