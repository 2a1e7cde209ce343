//! Text whose encoding nobody told us: scripts, window titles and menu labels.

const UTF8_MARK: &[u8] = b"\xEF\xBB\xBF";

/// What Windows-1252 has at 0x80 to 0x9F, where Latin-1 has only control codes.
const WINDOWS_EXTRAS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ";

/// Reads UTF-8 or UTF-16, with or without a byte-order mark. Anything else is taken as Windows-1252.
pub fn decode(bytes: &[u8]) -> String {
    match bytes {
        [0xFF, 0xFE, rest @ ..] => decode_utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => decode_utf16(rest, u16::from_be_bytes),
        // Unmarked UTF-16 gives itself away by the zero half of its first letter.
        [1..=0xFF, 0, ..] => decode_utf16(bytes, u16::from_le_bytes),
        [0, 1..=0xFF, ..] => decode_utf16(bytes, u16::from_be_bytes),
        _ => decode_narrow(bytes.strip_prefix(UTF8_MARK).unwrap_or(bytes)),
    }
}

/// Reads a C string: UTF-8 if it is valid, or else Windows-1252.
pub fn decode_narrow(bytes: &[u8]) -> String {
    match str::from_utf8(bytes) {
        Ok(text) => text.to_owned(),
        Err(_) => bytes.iter().map(|&byte| windows_character(byte)).collect(),
    }
}

fn windows_character(byte: u8) -> char {
    let extra = byte.checked_sub(0x80).and_then(|index| WINDOWS_EXTRAS.chars().nth(index.into()));
    extra.unwrap_or(byte.into())
}

fn decode_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.as_chunks().0.iter().map(|&pair| unit(pair));
    char::decode_utf16(units).map(|result| result.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "menu Café €\r\n";

    #[test]
    fn every_encoding_gives_the_same_text() {
        let marked = format!("\u{FEFF}{TEXT}");
        for text in [TEXT, &marked] {
            let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
            for bytes in [text.as_bytes(), &little, &big] {
                assert_eq!(decode(bytes), TEXT);
            }
        }
        assert_eq!(decode(b"menu Caf\xE9 \x80\r\n"), TEXT);
    }

    #[test]
    fn the_windows_table_ends_where_latin_1_resumes() {
        assert_eq!(decode_narrow(b"\x9F\xA0\xFF"), "Ÿ\u{A0}ÿ");
    }
}
