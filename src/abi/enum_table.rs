//! Tables that pair the names of C's constants with what they mean.

pub fn meaning<Name: PartialEq, T: Copy>(table: &[(Name, T)], name: Name) -> Option<T> {
    table.iter().find(|row| row.0 == name).map(|row| row.1)
}

/// For a function that takes every property as a floating-point number.
pub fn meaning_of_float<T: Copy>(table: &[(u32, T)], value: impl Into<f64>) -> Option<T> {
    let value = value.into();
    meaning(table, value as u32).filter(|_| value.fract() == 0.0)
}

/// Zero if the table lacks it.
pub fn name_of<Name: Copy + Default, T: PartialEq>(table: &[(Name, T)], meaning: T) -> Name {
    table.iter().find(|row| row.1 == meaning).map(|row| row.0).unwrap_or_default()
}
