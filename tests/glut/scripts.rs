//! Input, played from scripts: where each event goes, and what the window then shows.

use crate::witness::{BLUE, GREEN, RED, Run, YELLOW};

#[test]
fn keys_come_with_the_pointer_and_their_modifiers() {
    let run = Run::scripted("", "move 5 6\nkey A\nkey ctrl+LEFT\nkeydown x\ntype 12\nkeyup x");
    let expected = [
        "1 key 65 at 5 6 with 1",
        "1 key up 65 at 5 6",
        "1 special 100 at 5 6 with 2",
        "1 key 120 at 5 6 with 0",
        "1 key 49 at 5 6 with 0",
        "1 key up 49 at 5 6",
        "1 key 50 at 5 6 with 0",
        "1 key up 50 at 5 6",
        "1 key up 120 at 5 6",
    ];
    assert_eq!(run.lines_with(&["key", "special"]), expected);
}

#[test]
fn the_wheel_is_two_buttons_unless_it_has_a_callback() {
    let lines = |words| Run::scripted(words, "wheel down 7 8").lines_with(&["button", "wheel"]).join(", ");
    assert_eq!(lines(""), "1 button 4 down at 7 8, 1 button 4 up at 7 8");
    assert_eq!(lines("wheel"), "1 wheel 0 -1 at 7 8");
}

#[test]
fn a_drag_stays_with_the_subwindow_that_it_began_in() {
    let run = Run::scripted("sub", "drag left 210 110 50 30");
    let lines = run.lines_with(&["button", "drag", "entered", "left"]);
    assert_eq!(
        lines[..5],
        ["2 entered", "2 button 0 down at 10 10", "2 left", "1 entered", "2 drag to -10 0"]
    );
    assert_eq!(lines[lines.len() - 2..], ["2 drag to -150 -70", "2 button 0 up at -150 -70"]);
}

#[test]
fn a_subwindow_covers_its_parent_wherever_it_goes() {
    for words in ["sub", "sub double"] {
        let run = Run::scripted(words, "key g\nscreenshot first.png\nkey m\nscreenshot moved.png\nkey h");
        let (first, moved) = (run.picture("first.png"), run.picture("moved.png"));
        assert_eq!((first.count(YELLOW), first.at(200, 100), first.at(199, 100)), (50 * 40, YELLOW, GREEN));
        assert_eq!((moved.count(YELLOW), moved.at(39, 34), moved.at(200, 100)), (40 * 35, YELLOW, GREEN));
        assert_eq!(run.last_frame().count(GREEN), 300 * 200);
    }
}

#[test]
fn a_window_can_destroy_itself_in_a_callback() {
    let run = Run::scripted("sub second", "move 210 110\nkey d\nscreenshot first.png\nkey d\nkey a");
    assert_eq!(run.picture("first.png").count(BLUE), 300 * 200);
    let expected = ["2 key 100 at 10 10 with 0", "2 close", "1 key 100 at 210 110 with 0", "1 close"];
    assert_eq!(run.lines_with(&["key 100", "close"])[..4], expected);
    assert_eq!(
        (run.lines_with(&["key 97"]), run.last_frame().at(0, 0)),
        (vec!["3 key 97 at 0 0 with 0"], RED)
    );
}

#[test]
fn a_script_can_turn_to_another_window_and_close_it() {
    let run = Run::scripted("second returns", "window 2\nresize 40 30\nscreenshot second.png\nclose\nkey a");
    assert_eq!(run.picture("second.png").count(RED), 40 * 30);
    assert!(
        run.stdout.ends_with("2 reshape 40 30\n2 display\n2 close\n1 close\nreturned\n"),
        "{}",
        run.stdout
    );
}

#[test]
fn full_screen_comes_and_goes() {
    let run = Run::scripted("", "key f\nkey f\nkey f\nkey r");
    let sizes = ["300 200", "1920 1080", "300 200", "1920 1080", "120 90"];
    assert_eq!(run.lines_with(&["reshape"]), sizes.map(|size| format!("1 reshape {size}")));
}

#[test]
fn a_warped_pointer_is_heard_of_once() {
    assert_eq!(Run::scripted("", "key w\nkey w").lines_with(&["move"]), ["1 move to 33 44"]);
}

#[test]
fn waits_count_time_or_frames() {
    let run = Run::scripted("", "wait 1000 frames\nwait 90s\nkey e");
    let time: u32 = run.lines_with(&["time"])[0].strip_prefix("1 time ").unwrap().parse().unwrap();
    assert!((90_000..90_100).contains(&time), "{time}");
    let run = Run::with("idle double", "screenshot a.png\nwait 300 frames\nscreenshot b.png", &[]);
    assert_eq!(run.picture("b.png").at(0, 0) - run.picture("a.png").at(0, 0), 301);
}

#[test]
fn a_menu_entry_is_picked_by_its_label_or_its_path() {
    for label in ["Grün", "Colours > Grün", "\"colours > grün\""] {
        let run = Run::scripted("menu", &format!("menu {label}"));
        let expected = ["1 menu opens at 0 0", "1 menu closes at 0 0", "1 menu 1 gives 00FF00"];
        assert_eq!((run.lines_with(&["menu"]), run.last_frame().at(0, 0)), (expected.to_vec(), GREEN));
    }
}

#[test]
fn an_unknown_label_fails_and_lists_the_entries() {
    let run = Run::with("menu", "\nmenu Purple", &[]);
    assert_eq!(run.status.code(), Some(1));
    assert!(run.stderr.contains("line 2") && run.stderr.contains("\"Colours > Red\""), "{}", run.stderr);
}

#[test]
fn a_menu_follows_the_pointer_and_leaves_a_single_buffer_as_it_was() {
    let script = "key p\nscreenshot before.png\nclick right 20 20\nmove 40 60\nscreenshot open.png\nkey ESC\n\
                  screenshot after.png\npress right 20 20\nmove 40 60\nrelease right 150 60";
    let run = Run::scripted("menu", script);
    let open = run.picture("open.png");
    // The highlighted row, a plain row, and the submenu.
    assert_eq!([open.at(22, 48), open.at(22, 23), open.at(150, 49)], [0x2F_64B5, 0xF2_F2F0, 0xF2_F2F0]);
    assert!(run.picture("after.png") == run.picture("before.png"));
    assert_eq!(run.lines_with(&["button", "gives"]), ["1 menu 1 gives FF0000"]);
}

#[test]
fn a_menu_in_a_corner_stays_in_the_window() {
    let run = Run::scripted("menu", "click right 299 199\nclick left 250 130");
    assert_eq!(run.last_frame().count(YELLOW), 300 * 200);
}

#[test]
fn a_menu_can_destroy_itself_and_gives_its_button_back() {
    let run = Run::scripted("menu", "click right 20 20\nclick left 30 85\nclick right 5 5");
    let expected = ["1 menu 2 gives 000001", "1 button 2 down at 5 5", "1 button 2 up at 5 5"];
    assert_eq!(run.lines_with(&["gives", "button"]), expected);
}
