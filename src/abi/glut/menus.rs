//! Building pop-up menus, and attaching them to a window's buttons.

use std::ffi::{c_char, c_int, c_void};
use std::ptr;

use super::binding::{plain, read_text, with_data, with_toolkit};
use super::fonts::bitmap_font;
use crate::glut::menus::{Action, Entry, Menu, MenuId};
use crate::glut::toolkit::Toolkit;
use crate::glut::{main_loop, report};

/// Works on the current menu. If there is none, a warning names `call`.
fn with_menu<R: Default>(call: &str, work: impl FnOnce(&mut Menu) -> R) -> R {
    with_toolkit(|Toolkit { menus, .. }| menus.current_for(call).and_then(|id| menus.get_mut(id)).map(work))
        .unwrap_or_default()
}

#[unsafe(no_mangle)]
pub extern "C" fn glutCreateMenu(callback: Option<extern "C-unwind" fn(c_int)>) -> c_int {
    with_toolkit(|toolkit| toolkit.menus.create(plain(callback)))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutCreateMenuUcall(
    callback: Option<extern "C-unwind" fn(c_int, *mut c_void)>,
    data: *mut c_void,
) -> c_int {
    with_toolkit(|toolkit| toolkit.menus.create(with_data(callback, data)))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glutDestroyMenu(menu: c_int) {
    if let Some(menu) = with_toolkit(|toolkit| toolkit.menus.check("glutDestroyMenu", menu)) {
        main_loop::destroy_menu(menu);
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGetMenu() -> c_int {
    with_toolkit(|toolkit| toolkit.menus.current().unwrap_or(0))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetMenu(menu: c_int) {
    with_toolkit(|Toolkit { menus, .. }| menus.check("glutSetMenu", menu).map(|id| menus.select(id)));
}

/// # Safety
/// `label` is null or a C string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutAddMenuEntry(label: *const c_char, value: c_int) {
    // SAFETY: the caller's promise.
    unsafe { set_entry("glutAddMenuEntry", None, label, Action::Value(value)) }
}

/// # Safety
/// `label` is null or a C string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutAddSubMenu(label: *const c_char, submenu: c_int) {
    // SAFETY: the caller's promise.
    unsafe { set_entry("glutAddSubMenu", None, label, Action::Submenu(submenu)) }
}

/// # Safety
/// `label` is null or a C string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutChangeToMenuEntry(item: c_int, label: *const c_char, value: c_int) {
    // SAFETY: the caller's promise.
    unsafe { set_entry("glutChangeToMenuEntry", Some(item), label, Action::Value(value)) }
}

/// # Safety
/// `label` is null or a C string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutChangeToSubMenu(item: c_int, label: *const c_char, submenu: c_int) {
    // SAFETY: the caller's promise.
    unsafe { set_entry("glutChangeToSubMenu", Some(item), label, Action::Submenu(submenu)) }
}

unsafe fn set_entry(call: &str, item: Option<c_int>, label: *const c_char, action: Action) {
    // SAFETY: the caller's promise.
    let entry = Entry { label: unsafe { read_text(call, label) }, action };
    with_toolkit(|toolkit| toolkit.menus.set_entry(call, item, entry));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutRemoveMenuItem(item: c_int) {
    with_menu("glutRemoveMenuItem", |menu| {
        menu.check_item("glutRemoveMenuItem", item).map(|index| menu.entries.remove(index))
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutAttachMenu(button: c_int) {
    with_toolkit(|toolkit| {
        let menu = toolkit.menus.current_for("glutAttachMenu")?;
        attach(toolkit, "glutAttachMenu", button, Some(menu))
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutDetachMenu(button: c_int) {
    with_toolkit(|toolkit| attach(toolkit, "glutDetachMenu", button, None));
}

fn attach(toolkit: &mut Toolkit, call: &str, button: c_int, menu: Option<MenuId>) -> Option<()> {
    let window = toolkit.windows.current_for(call)?;
    match toolkit.windows[window].menus.get_mut(button as usize) {
        Some(slot) => *slot = menu,
        None => report::warn(format_args!("{call}: button {button} cannot have a menu")),
    }
    Some(())
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetMenuFont(menu: c_int, font: *mut c_void) {
    with_toolkit(|Toolkit { menus, .. }| {
        let Some(menu) = menus.check("glutSetMenuFont", menu).and_then(|id| menus.get_mut(id)) else {
            return;
        };
        match bitmap_font(font) {
            Some(font) => menu.font = font,
            None => report::warn("glutSetMenuFont: the font is not one of GLUT's bitmap fonts"),
        }
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetMenuData(data: *mut c_void) {
    with_menu("glutSetMenuData", |menu| menu.user_data = data.expose_provenance());
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGetMenuData() -> *mut c_void {
    ptr::with_exposed_provenance_mut(with_menu("glutGetMenuData", |menu| menu.user_data))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMenuDestroyFunc(callback: Option<extern "C-unwind" fn()>) {
    with_menu("glutMenuDestroyFunc", |menu| menu.destroy_callback = plain(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMenuDestroyFuncUcall(
    callback: Option<extern "C-unwind" fn(*mut c_void)>,
    data: *mut c_void,
) {
    with_menu("glutMenuDestroyFuncUcall", |menu| menu.destroy_callback = with_data(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMenuStateFunc(callback: Option<extern "C-unwind" fn(c_int)>) {
    with_toolkit(|toolkit| toolkit.menus.state_callback = plain(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMenuStatusFunc(callback: Option<extern "C-unwind" fn(c_int, c_int, c_int)>) {
    with_toolkit(|toolkit| toolkit.menus.status_callback = plain(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMenuStatusFuncUcall(
    callback: Option<extern "C-unwind" fn(c_int, c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    with_toolkit(|toolkit| toolkit.menus.status_callback = with_data(callback, data));
}
