//! The shard that a launcher gives this process, read from the environment.
//!
//! A process takes the first of these that it finds, and otherwise searches everything.
//!
//! | Launcher | Variables |
//! | --- | --- |
//! | Open MPI | `OMPI_COMM_WORLD_RANK` and `OMPI_COMM_WORLD_SIZE` |
//! | MPICH and Intel MPI | `PMI_RANK` and `PMI_SIZE` |
//! | the same with `-pmi-port` | `PMI_ID`, but no size: each process says so, and searches everything |
//! | `srun` | `SLURM_PROCID`, and `SLURM_STEP_NUM_TASKS` or `SLURM_NTASKS` |
//!
//! Inside a Slurm job, only a job step is split: a batch script without `srun`, or `salloc`'s shell,
//! searches everything. A job array splits the search among its jobs, and the processes of each job
//! split that job's part. Its ids may start anywhere, but must be one range, such as `--array=1-8`
//! or `--array=3-9:3`. To rerun only some jobs of an array, give each its `--shard`.
//!
//! A shell that `srun` started hands its variables on, and a process cannot tell that from being
//! launched. There, give `--shard 0/1` to search everything.

use std::env;

use crate::common::{Result, number, remark, text};

/// An index, counted from 0, and the number of parts.
pub type Shard = (usize, usize);

const WHOLE: Shard = (0, 1);

/// A job array splits the search, and the processes of each job split that job's part.
pub fn shard() -> Result<Shard> {
    let (job, jobs) = array_job()?;
    let (process, processes) = process()?;
    if process >= processes {
        return Err(format!("the launcher names process {process} of only {processes}").into());
    }
    let parts = jobs.checked_mul(processes).ok_or("the launcher names too many processes")?;
    Ok((job * processes + process, parts))
}

/// MPI comes first: inside a Slurm job, the task variables are those of its helper on each node.
fn process() -> Result<Shard> {
    for (index, parts) in
        [("OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE"), ("PMI_RANK", "PMI_SIZE")]
    {
        if let Some(shard) = first_of(&[index])?.zip(first_of(&[parts])?) {
            return Ok(shard);
        }
    }
    if env::var_os("PMI_PORT").is_some() && env::var_os("PMI_ID").is_some() {
        remark(
            "mpiexec -pmi-port does not say how many processes there are, so each does all the \
             work; leave that flag out, or give each its --shard I/N",
        );
        return Ok(WHOLE);
    }
    // A batch script has the task variables too, though it is the only process.
    let in_job = ["SLURM_JOB_ID", "SLURM_JOBID"].iter().any(|name| env::var_os(name).is_some());
    if in_job && !is_in_step()? {
        return Ok(WHOLE);
    }
    let tasks = first_of(&["SLURM_STEP_NUM_TASKS", "SLURM_NTASKS"])?;
    Ok(first_of(&["SLURM_PROCID"])?.zip(tasks).unwrap_or(WHOLE))
}

/// Slurm gives a job its id, not its place. That follows only where the ids are evenly spaced.
fn array_job() -> Result<Shard> {
    let read = |name| first_of(&[&format!("SLURM_ARRAY_TASK_{name}")]);
    let Some(id) = read("ID")? else {
        return Ok(WHOLE);
    };
    let min = read("MIN")?;
    let max = read("MAX")?;
    let count = read("COUNT")?;
    let step = read("STEP")?;
    let place = |id: usize| {
        let offset = id.checked_sub(min?)?;
        let step = step.unwrap_or(1);
        (offset.checked_rem(step)? == 0).then(|| offset / step)
    };
    let jobs = max.map_or(count, |max| place(max)?.checked_add(1));
    let shard =
        place(id).zip(jobs).filter(|&(job, jobs)| job < jobs && count.unwrap_or(jobs) == jobs);
    shard.ok_or_else(|| {
        "SLURM_ARRAY_TASK_MIN, _MAX, _STEP and _COUNT do not place this job in an evenly spaced \
         array; submit a range such as --array=1-8, or give --shard I/N"
            .into()
    })
}

/// Whether this process is a task of a job step. A batch script and `salloc`'s shell have no step
/// number, or one of the last 16 in 32 bits, which recent versions print as −16 to −1.
fn is_in_step() -> Result<bool> {
    const RESERVED: u32 = 16;
    let Some((name, step)) = first_set(&["SLURM_STEP_ID", "SLURM_STEPID"])? else {
        return Ok(false);
    };
    if step.parse::<i64>().is_ok_and(|step| (-i64::from(RESERVED)..0).contains(&step)) {
        return Ok(false);
    }
    Ok(number::<u32>(name, &step)? <= u32::MAX - RESERVED)
}

/// The number in the first of these variables that is set.
fn first_of(names: &[&str]) -> Result<Option<usize>> {
    first_set(names)?.map(|(name, value)| number(name, &value)).transpose()
}

/// The first of these variables that is set, and its text.
fn first_set<'a>(names: &[&'a str]) -> Result<Option<(&'a str, String)>> {
    let found = names.iter().find_map(|&name| Some((name, env::var_os(name)?)));
    found.map(|(name, value)| Ok((name, text(name, &value)?.to_owned()))).transpose()
}
