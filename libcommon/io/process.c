#include "io/process.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <math.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "base/memory.h"
#include "base/report.h"
#include "io/path.h"

/* Returns only if it fails. */
static void become(const char *const arguments[], const char *input, int output)
{
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGTERM);
#endif
    signal(SIGPIPE, SIG_DFL);
    const int source = input ? open(input, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
    if (source >= 0 && (!input || dup2(source, STDIN_FILENO) >= 0) &&
        (output == STDOUT_FILENO || dup2(output, STDOUT_FILENO) >= 0))
        execvp(arguments[0], (char *const *)arguments);
}

/* No program that we start inherits either end. */
static bool open_pipe(int ends[2], const char *program)
{
    if (pipe(ends) != 0)
        return sw_fail("cannot run %s: %s", program, strerror(errno));
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    return true;
}

static bool start(const char *const arguments[], const char *input, int output, pid_t *child)
{
    int news[2], error = 0; /* the pipe closes unwritten once the program starts */
    if (!open_pipe(news, arguments[0]))
        return false;
    *child = fork();
    if (*child == 0) {
        become(arguments, input, output);
        error = errno;
        _exit(write(news[1], &error, sizeof error) < 0);
    }
    error = *child < 0 ? errno : 0;
    close(news[1]);
    if (read(news[0], &error, sizeof error) > 0)
        waitpid(*child, NULL, 0);
    close(news[0]);
    return error == 0 || sw_fail("cannot run %s: %s", arguments[0], strerror(error));
}

bool sw_process_start(const char *const arguments[], const char *input, const char *output,
                      pid_t *child)
{
    const int target = output ? open(output, O_WRONLY | O_CLOEXEC) : STDOUT_FILENO;
    if (target < 0)
        return sw_fail("cannot run %s: %s: %s", arguments[0], output, strerror(errno));
    const bool ok = start(arguments, input, target, child);
    if (output)
        close(target);
    return ok;
}

bool sw_process_wait(pid_t child, double seconds, int *status)
{
    enum { BY_SIGNAL = 128, GLANCE_NANOSECONDS = 10000000 };
    for (const double until = sw_clock() + seconds; sw_clock() < until;) {
        int how = 0;
        const pid_t ended = waitpid(child, &how, isinf(seconds) ? 0 : WNOHANG);
        if (ended == child || (ended < 0 && errno != EINTR)) {
            *status = ended < 0        ? -1
                      : WIFEXITED(how) ? WEXITSTATUS(how)
                                       : BY_SIGNAL + WTERMSIG(how);
            return true;
        }
        nanosleep(&(struct timespec){0, GLANCE_NANOSECONDS}, NULL);
    }
    return false;
}

bool sw_process_run(const char *const arguments[], const char *input, const char *output,
                    int *status)
{
    pid_t child = 0;
    return sw_process_start(arguments, input, output, &child) &&
           sw_process_wait(child, INFINITY, status);
}

bool sw_process_capture(const char *const arguments[], const char *input, FILE *output, int *status)
{
    int ends[2];
    pid_t child = 0;
    if (!open_pipe(ends, arguments[0]))
        return false;
    const bool ok = start(arguments, input, ends[1], &child);
    close(ends[1]);
    char buffer[BUFSIZ];
    for (ssize_t size = 0; (size = read(ends[0], buffer, sizeof buffer)) != 0;)
        if (size > 0)
            fwrite(buffer, 1, (size_t)size, output);
        else if (errno != EINTR)
            break;
    close(ends[0]);
    return ok && sw_process_wait(child, INFINITY, status);
}

char *sw_beside_program(const char *relative)
{
    char own[PATH_MAX] = "";
    const bool is_known = readlink("/proc/self/exe", own, sizeof own - 1) > 0;
    char *folder = sw_folder_of(is_known ? own : "/usr/local/bin/"),
         *path = sw_format("%s%s", folder, relative);
    free(folder);
    return path;
}
