// The input validator of yamshchiki.
#include <algorithm>
#include <numeric>
#include <vector>

#include "reader.h"

int main(int count, char **arguments) {
    Reader reader(count, arguments);
    int cities = reader.number("number of cities", 1, 2000);
    reader.end_line();
    for (int city = 1; city <= cities; city++) {
        reader.number("harnessing time", 0, 100);
        reader.number("speed", 1, 100);
        reader.end_line();
    }
    std::vector<int> region(cities + 1);
    std::iota(region.begin(), region.end(), 0);
    for (int road = 1; road < cities; road++) {
        int kept = region[reader.number("city", 1, cities)];
        int gone = region[reader.number("city", 1, cities)];
        reader.require(kept != gone, "the roads must form a tree");
        std::replace(region.begin(), region.end(), gone, kept);
        reader.number("road length", 1, 10000);
        reader.end_line();
    }
    reader.finish();
}
