// The checker of yamshchiki. The printed time, the time of the printed path and the jury's time must
// differ by less than 0.0001, each from each. It can be called in two ways:
//
//   check INPUT OUTPUT ANSWER            as by ejudge: exit 0 accepted, 1 wrong, 2 unreadable
//   check INPUT ANSWER FOLDER < OUTPUT   as by Kattis: exit 42 accepted, 43 wrong or unreadable
//
// Either way, it exits with 3 if the fault is the jury's.
#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <cmath>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <iterator>
#include <sstream>
#include <string>
#include <vector>
using namespace std;

enum Verdict { ACCEPTED, WRONG, UNREADABLE, JURY };

// Times are whole numbers of tiny units. At a million hours, a double would blur the tolerance.
using Time = __int128;
const int DECIMALS = 22;
const Time HOUR = Time(100000000000) * 100000000000;
// 0.0001 hours, less what rounding down each hop of the longest output can lose.
const Time TOLERANCE = HOUR / 10000 - 10000000;
const Time FOR_EVER = 100000000000000 * HOUR;

string feedback_folder;  // empty unless Kattis calls

[[noreturn]] void finish(Verdict verdict, const string &why) {
    const char *titles[] = {"ok", "wrong answer: ", "wrong output format: ", "cannot judge: "};
    cerr << titles[verdict] << why << '\n';
    if (feedback_folder.empty()) exit(verdict);
    ofstream(feedback_folder + "/judgemessage.txt") << titles[verdict] << why << '\n';
    exit(verdict == JURY ? JURY : verdict == ACCEPTED ? 42 : 43);
}

struct Country {
    int cities = 0;
    vector<int> wait, speed;
    vector<vector<int>> km;  // between any two cities

    explicit Country(istream &&input) {
        auto number = [&](int low, int high) {
            int value;
            if (!(input >> value) || value < low || value > high) finish(JURY, "the input is not legal");
            return value;
        };
        cities = number(1, 2000);
        wait.resize(cities + 1), speed.resize(cities + 1);
        for (int city = 1; city <= cities; city++) wait[city] = number(0, 100), speed[city] = number(1, 100);
        vector<vector<pair<int, int>>> roads(cities + 1);
        for (int road = 1; road < cities; road++) {
            int a = number(1, cities), b = number(1, cities), length = number(1, 10000);
            roads[a].emplace_back(b, length), roads[b].emplace_back(a, length);
        }
        km.assign(cities + 1, vector<int>(cities + 1, -1));
        for (int from = 1; from <= cities; from++) {
            vector<int> reached{from};
            km[from][from] = 0;
            for (size_t at = 0; at < reached.size(); at++)
                for (auto road : roads[reached[at]])
                    if (km[from][road.first] < 0) {
                        km[from][road.first] = km[from][reached[at]] + road.second;
                        reached.push_back(road.first);
                    }
            if (int(reached.size()) < cities) finish(JURY, "the roads do not form a tree");
        }
    }

    Time hop(int from, int to) const { return wait[from] * HOUR + km[from][to] * HOUR / speed[from]; }

    // When the last traveller arrives, by Dijkstra's algorithm from the capital.
    Time last_arrival() const {
        vector<Time> time(cities + 1, FOR_EVER);
        vector<bool> settled(cities + 1);
        time[1] = 0;
        for (int last = 1, next;; last = next) {
            settled[last] = true, next = 0;
            for (int city = 1; city <= cities; city++) {
                if (settled[city]) continue;
                time[city] = min(time[city], hop(city, last) + time[last]);
                if (time[city] < time[next]) next = city;
            }
            if (!next) return time[last];
        }
    }
};

// A byte order mark is skipped. A vertical tab is no blank, though streams take it for one.
vector<string> words(streambuf *file, Verdict on_failure) {
    ostringstream bytes;
    bytes << file;
    string text = bytes.str();
    replace(text.begin(), text.end(), '\v', '?');
    istringstream rest(text.substr(text.compare(0, 3, "\xef\xbb\xbf") ? 0 : 3));
    vector<string> found{istream_iterator<string>(rest), {}};
    if (found.empty()) finish(on_failure, "there is no number");
    return found;
}

Time parse_time(const string &word, Verdict on_failure) {
    char *end;
    double hours = strtod(word.c_str(), &end);
    if (*end || word.find_first_not_of("0123456789+-.eE") != string::npos || !isfinite(hours))
        finish(on_failure, "the first word is not a time");
    size_t start = word.find_first_not_of("+-"), exponent = min(word.find_first_of("eE"), word.size());
    string digits = word.substr(start, exponent - start);
    size_t point = min(digits.find('.'), digits.size());
    digits.erase(point, 1);
    double shift = exponent < word.size() ? atof(word.c_str() + exponent + 1) : 0;
    long long kept = point + max(-1e8, min(1e8, shift)) + DECIMALS, known = digits.size();
    Time units = 0;
    for (long long at = 0; at < kept; at++) units = min(FOR_EVER, units * 10 + (at < known ? digits[at] - '0' : 0));
    return hours < 0 ? -units : units;
}

Time replay(const Country &country, const vector<string> &output) {
    vector<long long> path;
    for (size_t at = 1; at < output.size(); at++) {
        char *end;
        errno = 0;
        path.push_back(strtoll(output[at].c_str(), &end, 10));
        if (errno || end != output[at].c_str() + output[at].size()) finish(UNREADABLE, "a word is not a city");
    }
    if (path.empty()) finish(UNREADABLE, "there is no path");
    for (long long city : path)
        if (city < 1 || city > country.cities) finish(WRONG, "there is no city " + to_string(city));
    if (path.back() != 1) finish(WRONG, "the path does not end in the capital");
    Time total = 0;
    for (size_t at = 1; at < path.size(); at++) total = min(FOR_EVER, total + country.hop(path[at - 1], path[at]));
    return total;
}

// With ten decimals. The jury is not at fault for rounding its answer.
Time as_in_an_answer_file(Time time) {
    Time last_digit = HOUR / 10000000000;
    return (time + last_digit / 2) / last_digit * last_digit;
}

int main(int count, char **arguments) {
    if (count < 4) finish(JURY, "usage: check INPUT OUTPUT ANSWER, or check INPUT ANSWER FOLDER < OUTPUT");
    struct stat third;
    bool is_kattis = stat(arguments[3], &third) == 0 && S_ISDIR(third.st_mode);
    if (is_kattis) feedback_folder = arguments[3];
    ifstream second_file(arguments[2], ios::binary), third_file(arguments[3], ios::binary);
    streambuf *answer_file = is_kattis ? second_file.rdbuf() : third_file.rdbuf();
    streambuf *output_file = is_kattis ? cin.rdbuf() : second_file.rdbuf();

    Country country{ifstream(arguments[1])};
    Time expected = parse_time(words(answer_file, JURY)[0], JURY);
    vector<string> output = words(output_file, UNREADABLE);
    Time printed = parse_time(output[0], UNREADABLE), replayed = replay(country, output);

    auto near = [](Time a, Time b) { return max(a - b, b - a) < TOLERANCE; };
    auto agree_with = [&](Time right) { return near(printed, replayed) && near(printed, right) && near(replayed, right); };
    if (agree_with(expected)) finish(ACCEPTED, "");
    if (agree_with(as_in_an_answer_file(country.last_arrival()))) finish(JURY, "the output is right and the jury's answer is not");
    auto hours = [](Time time) { return to_string(double(time) / double(HOUR)); };
    finish(WRONG, "the path takes " + hours(replayed) + " hours; " + hours(printed) + " is printed and " +
                      hours(expected) + " expected");
}
