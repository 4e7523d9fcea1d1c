//! Times library calls for the benchmarks in `bench/`.
//!
//! Each line of standard input is a JSON object with `work`, and `gaps`, `generators` or
//! `inequality`. Each line of output has the median seconds for building the semigroup and doing the
//! work, and the result in short.

use std::error::Error;
use std::time::Instant;

use propmod::{Answer, Budget, Description, Inequality, Integer, Points, Semigroup};
use serde_json::{Value, json};

type Outcome<T> = Result<T, Box<dyn Error>>;

fn integers(list: &Value) -> Outcome<Vec<Integer>> {
    list.as_array()
        .ok_or("expected a list")?
        .iter()
        .map(|number| Ok(number.to_string().parse()?))
        .collect()
}

fn points(list: &Value) -> Outcome<Points> {
    let rows: Vec<_> = list
        .as_array()
        .ok_or("expected a list")?
        .iter()
        .map(integers)
        .collect::<Outcome<_>>()?;
    Ok(Points::from_rows(rows[0].len(), rows)?)
}

fn description(job: &Value) -> Outcome<Description> {
    Ok(
        match (job.get("gaps"), job.get("generators"), &job["inequality"]) {
            (Some(gaps), ..) => Description::Gaps(points(gaps)?),
            (_, Some(generators), _) => Description::Generators(points(generators)?),
            (.., given) => {
                let b: Integer = given["b"].to_string().parse()?;
                Description::Inequality(Inequality::new(
                    integers(&given["f"])?,
                    b,
                    integers(&given["g"])?,
                )?)
            }
        },
    )
}

fn run(work: &str, description: &Description) -> Outcome<String> {
    let budget = &Budget::default();
    let semigroup = Semigroup::from_description(description, budget)?;
    let brief = |answer: Answer| match answer {
        Answer::Yes(inequality) => format!("yes, b = {}", inequality.b()),
        Answer::No(proof) => format!("no, {} steps", proof.steps.len()),
        _ => "no".into(),
    };
    Ok(match work {
        "build" => "built".into(),
        "check" => brief(semigroup.check(budget)?),
        "smallest" => brief(semigroup.check_smallest(budget)?),
        "gaps" => semigroup.gaps(budget)?.to_points()?.len().to_string(),
        "generators" => semigroup.generators(budget)?.len().to_string(),
        "modular" => semigroup.modular(budget)?.is_some().to_string(),
        "genus" => semigroup.genus(budget)?.to_string(),
        _ => return Err(format!("unknown work {work}").into()),
    })
}

fn main() -> Outcome<()> {
    for line in std::io::stdin().lines() {
        let job: Value = serde_json::from_str(&line?)?;
        let work = job["work"].as_str().ok_or("no work")?;
        let description = description(&job)?;
        let start = Instant::now();
        let mut times = Vec::new();
        let mut result = String::new();
        while start.elapsed().as_millis() < 300 {
            let lap = Instant::now();
            result = run(work, &description)?;
            times.push(lap.elapsed());
        }
        times.sort();
        println!(
            "{}",
            json!({"seconds": times[times.len() / 2].as_secs_f64(), "result": result})
        );
    }
    Ok(())
}
