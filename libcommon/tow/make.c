#include "tow/make.h"

#include <glob.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "base/memory.h"
#include "base/real.h"
#include "base/report.h"
#include "io/process.h"

static const double GLANCE_SECONDS = 0.1;

static const int STOP_SIGNALS[] = {SIGTERM, SIGINT, SIGHUP, SIGQUIT, SIGUSR1, SIGUSR2, SIGXCPU};
static volatile sig_atomic_t heard;

static bool succeeds(const char *command)
{
    int status = 0;
    return sw_process_run((const char *[]){"sh", "-c", command, NULL}, "/dev/null", "/dev/null",
                          &status) &&
           status == 0;
}

bool sw_make_prepare(void)
{
    static const char *const steering[] = {"MAKEFLAGS",     "GNUMAKEFLAGS", "MFLAGS",
                                           "MAKEOVERRIDES", "MAKEFILES",    "MAKELEVEL",
                                           "MAKE",          "MAKE_COMMAND", "MAKECMDGOALS",
                                           "MAKEFILE_LIST", "SHELLOPTS",    "POSIXLY_CORRECT"};
    for (size_t v = 0; v < SW_COUNT(steering); v++)
        unsetenv(steering[v]);
    const char *inherited = getenv("PATH");
    char *own = sw_beside_program(""),
         *path = sw_format("%s:%s", own, inherited ? inherited : "/usr/bin:/bin");
    setenv("PATH", path, 1);
    free(own);
    free(path);
    return (succeeds("command -v make && command -v bash") ||
            sw_fail("cannot run make and bash; install them")) &&
           (succeeds("command -v gnuplot") ||
            sw_fail("cannot run gnuplot; install it (gnuplot-nox on Debian)"));
}

static void hear(int number)
{
    heard = number;
}

/* A signal that is ignored, as under nohup, stays so. */
static void listen_for_stops(struct sigaction *old)
{
    struct sigaction action = {.sa_handler = hear, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    for (size_t s = 0; s < SW_COUNT(STOP_SIGNALS); s++)
        if (sigaction(STOP_SIGNALS[s], NULL, &old[s]) == 0 && old[s].sa_handler != SIG_IGN)
            sigaction(STOP_SIGNALS[s], &action, NULL);
}

/* A line of /proc/PID/stat starts "PID (NAME) STATE PARENT". */
static void terminate_children(void)
{
    glob_t all = {0};
    glob("/proc/[0-9]*/stat", GLOB_NOSORT, NULL, &all);
    for (size_t p = 0; p < all.gl_pathc; p++) {
        char line[256] = "";
        FILE *file = fopen(all.gl_pathv[p], "r");
        const char *name_end = file && fgets(line, sizeof line, file) ? strrchr(line, ')') : NULL;
        if (name_end && strtol(name_end + strlen(") S"), NULL, 10) == getpid())
            kill((pid_t)strtol(line, NULL, 10), SIGTERM);
        if (file)
            fclose(file);
    }
    globfree(&all);
}

/* Make passes SIGTERM on to its recipes, and waits while each run saves its state. The stages of a
 * pipeline outlive their shell, and then become our children. */
static void stop_everything(pid_t make)
{
    int status = 0;
#ifdef __linux__
    prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif
    kill(make, SIGTERM);
    sw_process_wait(make, INFINITY, &status);
    for (pid_t ended = 0; (ended = waitpid(-1, NULL, WNOHANG)) >= 0;)
        if (ended == 0) {
            terminate_children();
            nanosleep(&(struct timespec){0, (long)(1e9 * GLANCE_SECONDS)}, NULL);
        }
}

bool sw_make_run(const sw_make *make, int *status)
{
    char *jobs = sw_format("-j%d", make->jobs), *ranks = sw_format("RANKS=%d", make->ranks);
    const char *const arguments[] = {
        "sh",         "-c",         make->is_silent ? "exec \"$@\" 2>&1" : "exec \"$@\"",
        "sh",         "make",       "-s",
        "-C",         make->folder, "-f",
        "Makefile",   jobs,         ranks,
        make->target, NULL};
    struct sigaction old[SW_COUNT(STOP_SIGNALS)];
    listen_for_stops(old);
    pid_t child = 0;
    const bool ok = sw_process_start(arguments, "/dev/null", "/dev/null", &child);
    free(jobs);
    free(ranks);
    bool is_running = ok;
    while (is_running && !heard) {
        is_running = !sw_process_wait(child, GLANCE_SECONDS, status);
        if (is_running && make->glance)
            make->glance(make->context);
    }
    if (is_running)
        stop_everything(child);
    for (size_t s = 0; s < SW_COUNT(STOP_SIGNALS); s++)
        sigaction(STOP_SIGNALS[s], &old[s], NULL);
    if (heard) {
        sw_note("stopped by a signal; give the same line again to go on");
        raise(heard);
    }
    return ok;
}

bool sw_make_describe(const char *folder, const char *names, char **lines)
{
    size_t size = 0;
    int status = 0;
    FILE *out = open_memstream(lines, &size);
    if (!out)
        sw_out_of_memory(0);
    char *asked = sw_format("ASKED=%s", names);
    const bool ok = sw_process_capture(
        (const char *[]){"make", "-s", "-C", folder, "-f", "Makefile", asked, "describe", NULL},
        "/dev/null", out, &status);
    free(asked);
    fclose(out);
    return ok && (status == 0 || sw_fail("%s/Makefile has failed, as is said above; it needs GNU "
                                         "make 4.2 or later",
                                         folder));
}
