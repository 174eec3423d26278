// The <stdio.h> of every build. The library's `tmpfile` takes no notice of TMPDIR, and the sandbox
// keeps it out of /tmp. This one makes its file in the program's own folder.
#pragma GCC system_header
#include_next <stdio.h>

// An older C library includes the header for its types alone, and then there is no `stderr` yet.
#if defined(__linux__) && defined(stderr) && !defined(__JUDGE_OWN_TMPFILE)
#define __JUDGE_OWN_TMPFILE

__attribute__((__weak__)) FILE *tmpfile(void) {
    FILE *__file = fopen("judge-tmpfile", "w+b");
    remove("judge-tmpfile");
    return __file;
}
#endif
