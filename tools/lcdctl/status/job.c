// SPDX-License-Identifier: GPL-2.0
/* Work that may be slow is done in a child process, so that the pages never wait for it. */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "job.h"

#define SHELL_SIGNAL_BASE	128

static void job_prepare_child(pid_t parent, int output)
{
	sigset_t none;

	setpgid(0, 0);
	prctl(PR_SET_PDEATHSIG, SIGKILL);
	/* No signal comes for a parent that has died already. */
	if (getppid() != parent)
		_exit(EXIT_FAILURE);
	sigemptyset(&none);
	sigprocmask(SIG_SETMASK, &none, NULL);
	/* systemd has a service ignore it, and then "| head" would not end a loop. */
	signal(SIGPIPE, SIG_DFL);

	dup2(output, STDOUT_FILENO);
	dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
	/* A child that held the display open would keep the window after we are gone. */
	closefrom(STDERR_FILENO + 1);
}

/* The child exits with what @work returns. Returns 0 or an errno. */
int job_start(struct job *job, int (*work)(const void *data), const void *data)
{
	int ends[2], error;
	pid_t pid, parent = getpid();

	if (pipe(ends))
		return errno;

	pid = fork();
	error = errno;
	if (!pid) {
		job_prepare_child(parent, ends[1]);
		_exit(work(data));
	}
	close(ends[1]);
	if (pid < 0) {
		close(ends[0]);
		return error;
	}

	/* Here too, since either process may run first. */
	setpgid(pid, pid);
	fcntl(ends[0], F_SETFL, O_NONBLOCK);
	job->pid = pid;
	job->fd = ends[0];
	job->size = 0;
	return 0;
}

/* With all that it started. It must still be collected. */
void job_kill(const struct job *job)
{
	if (job->pid)
		kill(-job->pid, SIGKILL);
}

static void job_close_output(struct job *job)
{
	if (job->fd >= 0)
		close(job->fd);
	job->fd = -1;
}

static void job_read(struct job *job)
{
	while (job->fd >= 0) {
		ssize_t count = read(job->fd, job->output + job->size, JOB_OUTPUT_MAX - job->size);

		if (count < 0)
			return;
		job->size += count;
		if (job->size == JOB_OUTPUT_MAX)
			job_kill(job);
		if (job->size == JOB_OUTPUT_MAX || !count)
			job_close_output(job);
	}
}

/* Take what a running job has printed. Returns true once, when it has ended. */
bool job_collect(struct job *job)
{
	siginfo_t child = {};

	/* It is not reaped yet, so that its group's number cannot be reused before the kill. */
	waitid(P_PID, job->pid, &child, WEXITED | WNOHANG | WNOWAIT);
	job_read(job);
	if (!child.si_pid)
		return false;

	job_kill(job);
	waitpid(job->pid, NULL, 0);
	job_close_output(job);
	job->status = child.si_status + (child.si_code == CLD_EXITED ? 0 : SHELL_SIGNAL_BASE);
	job->pid = 0;
	return true;
}
