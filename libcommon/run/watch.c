#include "run/watch.h"

#include <signal.h>
#include <sys/stat.h>

#include "base/report.h"
#include "grid/team.h"
#include "io/path.h"

/* Launchers may pass one signal on twice at once. An interrupt that comes this many seconds after
 * the first is a person who will not wait. */
enum { IMPATIENCE = 1 };

static const struct {
    int number;
    const char *reason;
} REASONS[] = {{0, NULL},
               {0, "by --wall-time"},
               {SIGUSR1, "by SIGUSR1"},
               {SIGTERM, "by SIGTERM"},
               {SIGINT, "by SIGINT"},
               {SIGHUP, "by SIGHUP"},
               {SIGXCPU, "by SIGXCPU"}};
enum { GO_ON, OUT_OF_TIME, FIRST_SIGNAL };

static double started;
static volatile sig_atomic_t heard = GO_ON, heard_at;

static void hear(int number)
{
    const sig_atomic_t now = (sig_atomic_t)(sw_clock() - started);
    if (heard != GO_ON && number == SIGINT && now > heard_at + IMPATIENCE)
        sw_temporaries_remove_and_die(number);
    for (sig_atomic_t r = FIRST_SIGNAL; heard == GO_ON && r < (sig_atomic_t)SW_COUNT(REASONS); r++)
        if (REASONS[r].number == number) {
            heard = r;
            heard_at = now;
        }
}

static void listen_for(int number)
{
    struct sigaction action = {.sa_handler = hear, .sa_flags = SA_RESTART}, old;
    sigemptyset(&action.sa_mask);
    sigaction(number, &action, &old);
    if (number == SIGHUP && old.sa_handler == SIG_IGN) /* under nohup */
        sigaction(number, &old, NULL);
}

void sw_watch_listen(void)
{
    for (size_t r = FIRST_SIGNAL; r < SW_COUNT(REASONS); r++)
        listen_for(REASONS[r].number);
}

void sw_watch_start(const sw_run_options *options)
{
    struct stat input;
    started = sw_clock();
    /* On every rank, a file that is too large is a failed write, which is reported. */
    signal(SIGXFSZ, SIG_IGN);
    listen_for(SIGUSR1);
    if (!sw_is_standard(options->input) && stat(options->input, &input) == 0 &&
        S_ISREG(input.st_mode))
        sw_watch_listen();
}

sw_call sw_watch_poll(const sw_run_options *options, double last_saved)
{
    const double now = sw_clock();
    const int own = now - started >= options->wall_time ? OUT_OF_TIME : GO_ON;
    double any[] = {sw_imax(heard, own), now - last_saved >= options->checkpoint_every};
    sw_team_max(any, SW_COUNT(any));
    return (sw_call){REASONS[(int)any[0]].reason, any[1] > 0};
}

void sw_watch_share(sw_call *call)
{
    int told[] = {GO_ON, call->checkpoint};
    while (REASONS[told[0]].reason != call->stop)
        told[0]++;
    sw_team_broadcast(told, sizeof told);
    *call = (sw_call){REASONS[told[0]].reason, told[1]};
}
