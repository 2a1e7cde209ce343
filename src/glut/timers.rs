//! Timers, which fire in the order of their deadlines, and then of their making.

use std::collections::BTreeMap;
use std::time::Duration;

use super::callbacks::{Calls, Handler, Scope};

/// A timer that sets two more, a common mistake, would otherwise take all memory within a second.
const MAX_TIMERS: usize = 1 << 17;

#[derive(Default)]
pub struct Timers {
    waiting: BTreeMap<Turn, Timer>,
    count: u64,
}

pub struct Timer {
    pub handler: Handler<(i32,)>,
    pub value: i32,
}

/// A place in the order of timers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Turn {
    deadline: Duration,
    number: u64,
}

impl Timers {
    pub fn add(&mut self, deadline: Duration, timer: Timer) -> Result<(), String> {
        if self.waiting.len() >= MAX_TIMERS {
            return Err(format!("{MAX_TIMERS} timers are waiting already, which is the limit"));
        }
        self.waiting.insert(self.turn_at(deadline), timer);
        self.count += 1;
        Ok(())
    }

    /// After every timer that is due `now`, and before any that those will add.
    pub fn turn_at(&self, now: Duration) -> Turn {
        Turn { deadline: now, number: self.count }
    }

    /// False if there is none left.
    pub fn fire_one_before(&mut self, turn: Turn, calls: &mut Calls) -> bool {
        let Some(timer) = self.take_before(turn) else { return false };
        calls.push(Scope::default(), &Some(timer.handler), (timer.value,));
        true
    }

    fn take_before(&mut self, turn: Turn) -> Option<Timer> {
        self.waiting.first_entry().filter(|first| *first.key() < turn).map(|first| first.remove())
    }

    pub fn next_deadline(&self) -> Option<Duration> {
        self.waiting.keys().next().map(|turn| turn.deadline)
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;

    fn add(timers: &mut Timers, milliseconds: u64, value: i32) {
        timers.add(Duration::from_millis(milliseconds), Timer { handler: Arc::new(|_| {}), value }).unwrap();
    }

    #[test]
    fn due_timers_fire_in_order_and_new_ones_wait_for_the_next_pass() {
        let mut timers = Timers::default();
        [(5, 1), (2, 2), (5, 3), (6, 4)].into_iter().for_each(|(time, value)| add(&mut timers, time, value));
        let turn = timers.turn_at(Duration::from_millis(5));
        add(&mut timers, 5, 5);
        let fired: Vec<i32> =
            std::iter::from_fn(|| timers.take_before(turn)).map(|timer| timer.value).collect();
        assert_eq!(fired, [2, 1, 3]);
        assert_eq!(timers.next_deadline(), Some(Duration::from_millis(5)));
    }
}
