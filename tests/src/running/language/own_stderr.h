// Gives a checked build's solution a `stderr` of its own, which it may reopen or close. The library
// keeps the real one, where it tells of a failed assertion.
#include <stdio.h>

static inline FILE **judge_own_stderr(void) {
    static FILE *stream;
    if (!stream) stream = fopen("/dev/null", "w");
    return &stream;
}

#undef stderr
#define stderr (*judge_own_stderr())
