// Dijkstra's algorithm on arrival times for each leg, stopped at the leg's goal.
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

struct Bus {
  int to, period, ride;
};

int main() {
  int checkpoints = number();
  vector<pair<int, Bus>> list(number());
  for (auto &[from, bus] : list) {
    from = number();
    bus = {number(), number(), number()};
  }
  Groups<Bus> buses(checkpoints + 1, list);

  int legs = number() - 1, start = number();
  i64 clock = 0;
  while (legs--) {
    int goal = number();
    vector<i64> earliest(checkpoints + 1, INT64_MAX);
    Heap heap;
    heap.push({earliest[start] = clock, start});
    while (!heap.empty() && heap.top().second != goal) {
      auto [now, here] = heap.top();
      heap.pop();
      if (now > earliest[here]) continue;
      for (auto &bus : buses[here]) {
        i64 arrival = (now + bus.period - 1) / bus.period * bus.period + bus.ride;
        if (arrival < earliest[bus.to]) heap.push({earliest[bus.to] = arrival, bus.to});
      }
    }
    if (heap.empty()) {
      puts("-1");
      return 0;
    }
    clock = earliest[goal];
    start = goal;
  }
  printf("%lld\n", (long long)clock);
}
