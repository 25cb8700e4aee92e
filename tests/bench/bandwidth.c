/* Prints the bytes a second that one core streams through memory: a = b + s c, the best of five. */
#include <stdio.h>

#include "base/memory.h"
#include "base/real.h"
#include "base/report.h"

int main(void)
{
    enum { COUNT = 1 << 26, REPEATS = 5 }; /* far beyond any cache */
    float *a = SW_NEW(float, COUNT), *b = SW_NEW(float, COUNT), *c = SW_NEW(float, COUNT);
    for (size_t i = 0; i < COUNT; i++)
        a[i] = b[i] = c[i] = (float)i;
    double best = INFINITY;
    for (int repeat = 1; repeat <= REPEATS; repeat++) {
        const double start = sw_clock();
        for (size_t i = 0; i < COUNT; i++)
            a[i] = b[i] + (float)repeat * c[i];
        best = fmin(best, sw_clock() - start);
    }
    /* A store first reads its line, so four arrays' worth moves. Using `a` keeps the loop alive. */
    printf("%.4g\n", a[1] > 0 ? 4 * sizeof *a * COUNT / best : 0);
    free(a);
    free(b);
    free(c);
    return 0;
}
