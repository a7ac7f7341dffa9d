//! A path is replaced only once all is written.

use std::fs;
use std::panic::catch_unwind;

use collection_core::{io, prelude::*};

use crate::assert_says;

#[test]
fn a_failure_or_a_panic_leaves_the_old_file_and_no_other() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.csv");
    fs::write(&path, "old").unwrap();
    assert!(catch_unwind(|| pipe!(0..99_999 |> inspect(assert!(_ < 90_000)) |> io::write_csv(&path))).is_err());
    assert!(catch_unwind(|| pipe!(0..99_999 |> inspect(assert!(_ < 90_000)) |> io::write_json_lines(&path))).is_err());
    assert_says(io::write_excel_csv(&path, [(1, vec![1])]), &["out.csv", "row 1"]);
    assert_eq!((fs::read_to_string(&path).unwrap().as_str(), fs::read_dir(&folder).unwrap().count()), ("old", 1));
    assert_says(io::write_csv(folder.path().join("absent/out.csv"), [1]), &["absent"]);
}

#[test]
fn a_file_may_be_written_from_itself() {
    let file = tempfile::NamedTempFile::new().unwrap().into_temp_path();
    assert_eq!(io::write_csv(&file, 0..50_000).unwrap(), 50_000);
    pipe!(&file |> io::read_csv::<u64> |> map(_.unwrap() * 2) |> io::write_csv(&file)).unwrap();
    assert_eq!(pipe!(&file |> io::read_csv::<u64> |> try_through(sum)).unwrap(), 49_999 * 50_000);
}

#[cfg(unix)]
#[test]
fn a_link_stays_a_link_and_a_private_file_private() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = tempfile::tempdir().unwrap();
    let [link, file] = ["link.csv", "file.csv"].map(|name| folder.path().join(name));
    symlink("file.csv", &link).unwrap();
    io::write_csv(&link, [1]).unwrap();
    fs::set_permissions(&file, fs::Permissions::from_mode(0o600)).unwrap();
    io::write_csv(&link, [2]).unwrap();
    assert!(link.is_symlink());
    assert_eq!(fs::read_to_string(&file).unwrap(), "column_1\n2\n");
    assert_eq!(fs::metadata(&file).unwrap().permissions().mode() & 0o777, 0o600);
}
