//! The shard that a launcher gives this process, read from the environment.

use std::env;

use crate::common::{Result, number};

/// An index, counted from 0, and the number of parts.
pub type Shard = (usize, usize);

const WHOLE: Shard = (0, 1);

/// Slurm numbers a batch script and `salloc`'s shell from here up. Neither is a step of tasks.
const FIRST_RESERVED_STEP: usize = 0xffff_fff0;

/// A job array splits the search, and the processes of each job split that job's part.
pub fn shard() -> Result<Shard> {
    let ((job, jobs), (process, processes)) = (array_job()?, process()?);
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
    // A batch script has the task variables too, though it is the only process.
    let in_job = ["SLURM_JOB_ID", "SLURM_JOBID"].iter().any(|name| env::var_os(name).is_some());
    let step = first_of(&["SLURM_STEP_ID", "SLURM_STEPID"])?;
    if in_job && step.is_none_or(|step| step >= FIRST_RESERVED_STEP) {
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
    let (min, max, count, step) = (read("MIN")?, read("MAX")?, read("COUNT")?, read("STEP")?);
    let place = |id: usize| {
        let (offset, step) = (id.checked_sub(min?)?, step.unwrap_or(1));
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

/// The number in the first of these variables that is set.
fn first_of(names: &[&str]) -> Result<Option<usize>> {
    names.iter().find_map(|name| Some(number(name, &env::var(name).ok()?))).transpose()
}
