#include "grid/launcher.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/real.h"
#include "base/report.h"

/* In order, since mpirun may itself run within a task of Slurm's. */
static const struct {
    const char *rank, *size;
} VARIABLES[] = {{"OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE"}, /* Open MPI */
                 {"PMI_ID", NULL},                                 /* MPICH, with -pmi-port */
                 {"PMI_RANK", "PMI_SIZE"},                         /* MPICH; srun --mpi=pmi2 */
                 {"PMIX_RANK", "SLURM_STEP_NUM_TASKS"},            /* srun --mpi=pmix */
                 {"SLURM_PROCID", "SLURM_STEP_NUM_TASKS"}}; /* any srun; sbatch sets no size */

static int number_in(const char *name, int otherwise)
{
    const char *text = name ? getenv(name) : NULL;
    char *end = NULL;
    const long value = text ? strtol(text, &end, 10) : -1;
    return value >= 0 && value <= INT_MAX && end != text ? (int)value : otherwise;
}

static bool has_socket(void)
{
    struct stat status;
    return fstat(number_in("PMI_FD", -1), &status) == 0 && S_ISSOCK(status.st_mode);
}

/* Variables outlive their launcher in a shell, but its socket and its folder do not. */
static bool is_listening(void)
{
    const char *folder = getenv("PMIX_SERVER_TMPDIR");
    if (has_socket() || getenv("PMI_PORT"))
        return true;
    if (getenv("PMIX_NAMESPACE"))
        return !folder || access(folder, F_OK) == 0;
    /* Open MPI before PMIx, and Cray's launchers. */
    return getenv("OMPI_MCA_orte_hnp_uri") || getenv("PMI_CONTROL_PORT");
}

static bool has_terminal(void)
{
    const int terminal = open("/dev/tty", O_RDONLY | O_NOCTTY);
    if (terminal >= 0)
        close(terminal);
    return terminal >= 0;
}

/* Under `srun --pty` only the first task has the terminal, and the others will never join it. The
 * tasks of an srun within it inherit the variable, but no terminal. */
static bool is_interactive(void)
{
    return getenv("SLURM_PTY_PORT") && !getenv("OMPI_COMM_WORLD_RANK") &&
           !getenv("MPI_LOCALRANKID") && has_terminal();
}

bool sw_launcher_has_others(const sw_launcher *launcher)
{
    return launcher->rank > 0 || launcher->size > 1 || number_in("MPI_LOCALNRANKS", 0) > 1;
}

sw_launcher sw_launcher_find(void)
{
    sw_launcher l = {SW_ALONE, NULL, 0, 0};
    for (size_t v = 0; v < SW_COUNT(VARIABLES) && !l.variable; v++)
        if (getenv(VARIABLES[v].rank))
            l = (sw_launcher){SW_ALONE, VARIABLES[v].rank, number_in(VARIABLES[v].rank, 0),
                              number_in(VARIABLES[v].size, 0)};
    if (!l.variable || (l.size == 1 && l.rank == 0) || is_interactive())
        return l;
    const bool is_slurm = strcmp(l.variable, "SLURM_PROCID") == 0;
    l.kind = !is_slurm && is_listening()  ? SW_JOINABLE
             : sw_launcher_has_others(&l) ? SW_UNJOINED
                                          : SW_ALONE;
    return l;
}

/* A PMI server closes its socket after MPI_Finalize. A PMIx server shows nothing, so the first
 * program leaves a mark in the server's folder, which goes when the server does. */
static bool was_joined(const sw_launcher *launcher)
{
    if (has_socket())
        return poll(&(struct pollfd){number_in("PMI_FD", -1), POLLIN, 0}, 1, 0) > 0;
    const char *folder = getenv("PMIX_SERVER_TMPDIR"), *job = getenv("PMIX_NAMESPACE");
    if (!folder || !job || getenv("PMI_PORT"))
        return false;
    char *path = sw_format("%s/shipwave.%s.%d", folder, job, launcher->rank);
    const int mark = open(path, O_WRONLY | O_CREAT | O_EXCL, 0600);
    const bool was = mark < 0 && errno == EEXIST;
    if (mark >= 0)
        close(mark);
    free(path);
    return was;
}

bool sw_launcher_claim(const sw_launcher *launcher)
{
    return !was_joined(launcher) ||
           sw_fail("the ranks of one launch can join only once, and an earlier program has used "
                   "these; put mpirun before each sw-run in the script, not before the script");
}

static int held_output = -1;

/* The launcher reads the two streams in no fixed order, so it must first have had the messages. */
static void await_messages_read(void)
{
    enum { MOST_MILLISECONDS = 5000 };
    struct stat status;
    const bool is_pipe = fstat(STDERR_FILENO, &status) == 0 && S_ISFIFO(status.st_mode);
    for (int waited = 0, unread = 0; is_pipe && waited < MOST_MILLISECONDS; waited++)
        if (ioctl(STDERR_FILENO, FIONREAD, &unread) != 0 || unread == 0 || poll(NULL, 0, 1) < 0)
            break;
}

void sw_launcher_release_output(void)
{
    FILE *held = held_output >= 0 ? fdopen(held_output, "rb") : NULL;
    held_output = -1;
    if (!held)
        return;
    await_messages_read();
    char buffer[BUFSIZ];
    for (size_t count = 0; (count = fread(buffer, 1, sizeof buffer, held)) > 0;)
        fwrite(buffer, 1, count, stdout);
    if (ferror(held) || fflush(stdout) != 0 || ferror(stdout)) {
        fprintf(stderr, "%s: standard output: %s\n", sw_program_name(), strerror(errno));
        _exit(SW_BAD_INPUT);
    }
    fclose(held);
}

/* Its launcher is PRRTE, which gives each rank a pseudo-terminal. */
bool sw_launcher_holds_output(int file)
{
    if (!getenv("PRTE_LAUNCHED") || !isatty(STDOUT_FILENO))
        return false;
    sw_launcher_release_output();
    return atexit(sw_launcher_release_output) == 0 && (held_output = dup(file)) >= 0;
}

long sw_parent_of(long process)
{
    char path[64], line[256];
    long parent = 0;
    snprintf(path, sizeof path, "/proc/%ld/status", process);
    FILE *status = fopen(path, "r");
    while (status && !parent && fgets(line, sizeof line, status))
        if (strncmp(line, "PPid:", strlen("PPid:")) == 0)
            parent = strtol(line + strlen("PPid:"), NULL, 10);
    if (status)
        fclose(status);
    return parent;
}

static bool began_with(long process, const char *variable)
{
    char path[64], *entry = NULL;
    size_t room = 0;
    bool found = false;
    snprintf(path, sizeof path, "/proc/%ld/environ", process);
    FILE *environment = fopen(path, "r");
    while (environment && !found && getdelim(&entry, &room, '\0', environment) > 0)
        found = strncmp(entry, variable, strlen(variable)) == 0 && entry[strlen(variable)] == '=';
    if (environment)
        fclose(environment);
    free(entry);
    return found;
}

long sw_launcher_child(void)
{
    const char *variable = "OMPI_COMM_WORLD_RANK";
    if (!getenv(variable))
        return 0;
    long child = getpid();
    for (long parent = getppid(); parent > 1 && began_with(parent, variable);
         parent = sw_parent_of(parent))
        child = parent;
    return child;
}
