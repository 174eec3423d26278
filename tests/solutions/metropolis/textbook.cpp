// Dijkstra's algorithm for the time. Then, city by city in order of time, the convex hull trick
// for the quality, with one hull for each unbroken run of fastest segments in a route.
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
  int cities = number(), routes = number();
  vector<int> city, ride;  // by stop; the ride is 0 from the last stop of a route
  vector<pair<int, int>> list;
  while (routes--) {
    for (int left = number(); left >= 0; left--) {
      city.push_back(number());
      ride.push_back(left ? number() : 0);
      list.push_back({city.back(), int(city.size()) - 1});
    }
  }
  Groups<int> stops(cities + 1, list);

  vector<int> time(cities + 1, INT32_MAX), order;
  Heap heap;
  heap.push({time[1] = 0, 1});
  while (order.empty() || order.back() != cities) {
    auto [now, here] = heap.top();
    heap.pop();
    if (now > time[here]) continue;
    order.push_back(here);
    for (int stop : stops[here]) {
      if (ride[stop] && now + ride[stop] < time[city[stop + 1]]) {
        heap.push({time[city[stop + 1]] = now + ride[stop], city[stop + 1]});
      }
    }
  }

  // Boarding at a stop is the point (x, y). A hull is a stack of stops, linked through `below`.
  vector<i64> quality(cities + 1);
  vector<int> below(city.size(), -1);
  auto x = [&](int stop) { return i64(time[city[stop]]); };
  auto y = [&](int stop) { return quality[city[stop]] + x(stop) * x(stop); };
  for (int here : order) {
    i64 now = time[here];
    auto value = [&](int stop) { return y(stop) - 2 * now * x(stop) + now * now; };
    for (int stop : stops[here]) {
      if (stop == 0 || ride[stop - 1] == 0 || x(stop - 1) + ride[stop - 1] != now) continue;
      int top = stop - 1;
      while (below[top] >= 0 && value(below[top]) >= value(top)) top = below[top];
      below[stop] = top;
      quality[here] = max(quality[here], value(top));
    }
    for (int stop : stops[here]) {
      for (int b, a; (b = below[stop]) >= 0 && (a = below[b]) >= 0; below[stop] = a) {
        __int128 rise = y(b) - y(a), next_rise = y(stop) - y(b);
        if (rise * (x(stop) - x(b)) > next_rise * (x(b) - x(a))) break;
      }
    }
  }
  printf("%d %lld\n", time[cities], (long long)quality[cities]);
}
