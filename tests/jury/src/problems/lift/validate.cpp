// The input validator of lift.
#include "reader.h"

int main(int count, char **arguments) {
    Reader reader(count, arguments);
    reader.number("office floor", 1, 1000000);
    for (int cost = 0; cost < 4; cost++) reader.number("cost", 0, 1000);
    int lifts = reader.number("number of lifts", 0, 500), total = 0;
    reader.end_line();
    while (lifts--) {
        int stops = reader.number("number of stops", 2, 1000);
        total += stops;
        reader.require(total <= 100000, "there must be at most 100000 stops in all");
        for (int below = 0; stops--;) below = reader.number("the next floor", below + 1, 1000000);
        reader.end_line();
    }
    reader.finish();
}
