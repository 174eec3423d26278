// The input validator of metropolis.
#include <vector>

#include "reader.h"

int main(int count, char **arguments) {
    Reader reader(count, arguments);
    int cities = reader.number("number of cities", 2, 1000000);
    int routes = reader.number("number of routes", 1, 1000000), total = 0;
    reader.end_line();
    std::vector<std::vector<int>> onward(cities + 1);
    std::vector<int> last_route(cities + 1);
    for (int route = 1; route <= routes; route++) {
        int segments = reader.number("number of segments", 1, 1000000);
        total += segments;
        reader.require(total <= 1000000, "there must be at most 1000000 segments in all");
        int from = reader.number("city", 1, cities);
        while (segments--) {
            last_route[from] = route;
            reader.number("segment time", 1, 1000);
            int to = reader.number("city", 1, cities);
            reader.require(last_route[to] != route, "a route must not visit a city twice");
            onward[from].push_back(to);
            from = to;
        }
        reader.end_line();
    }

    std::vector<bool> is_reached(cities + 1);
    for (std::vector<int> stack{1}; !stack.empty();) {
        int city = stack.back();
        stack.pop_back();
        if (!is_reached[city]) stack.insert(stack.end(), onward[city].begin(), onward[city].end());
        is_reached[city] = true;
    }
    reader.require(is_reached[cities], "trains must lead from city 1 to the last city");
    reader.finish();
}
