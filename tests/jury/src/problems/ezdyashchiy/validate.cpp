// The input validator of ezdyashchiy.
#include "reader.h"

int main(int count, char **arguments) {
    Reader reader(count, arguments, Reader::FREE);
    int checkpoints = reader.number("number of checkpoints", 2, 10000);
    int buses = reader.number("number of buses", 1, 50000);
    reader.end_line();
    while (buses--) {
        reader.number("checkpoint", 1, checkpoints);
        reader.number("checkpoint", 1, checkpoints);
        reader.number("bus period", 1, 10000);
        reader.number("ride time", 1, 10000);
        reader.end_line();
    }
    int length = reader.number("length of the route sheet", 2, 50);
    reader.end_line();
    while (length--) reader.number("checkpoint", 1, checkpoints);
    reader.end_line();
    reader.finish();
}
