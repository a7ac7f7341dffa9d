//! Compiles the cases for their diagnostics, which trybuild can only compare whole.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

/// Each case, with all that the compiler says about it.
pub fn diagnostics() -> BTreeMap<PathBuf, String> {
    let (checkout, folder) = (Path::new(env!("CARGO_MANIFEST_DIR")), Path::new(env!("CARGO_TARGET_TMPDIR")).join("ui"));
    let files = fs::read_dir(checkout.join("tests/ui")).unwrap().map(|entry| entry.unwrap().path());
    let cases = files.filter(|path| path.extension().is_some_and(|ending| ending == "rs"));
    let mut diagnostics: BTreeMap<_, _> = cases.map(|case| (case, String::new())).collect();

    let mut manifest = format!(
        "[workspace]\n[package]\nname = 'cases'\nedition = '2024'\n[dependencies]\n\
         collection-core = {{ path = {:?}, features = ['csv', 'fake', 'json', 'rayon'] }}\n",
        checkout.join("collection-core")
    );
    for case in diagnostics.keys() {
        manifest += &format!("[[bin]]\nname = {:?}\npath = {case:?}\n", case.file_stem().unwrap());
    }
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::copy(checkout.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();

    let check = Command::new(env!("CARGO"))
        .args(["check", "--bins", "--keep-going", "--offline", "--message-format=json", "--target-dir=target"])
        .current_dir(&folder)
        .output()
        .unwrap();
    for report in serde_json::Deserializer::from_slice(&check.stdout).into_iter::<Value>().map(Result::unwrap) {
        if let (Some(case), Some(text)) =
            (report["target"]["src_path"].as_str(), report["message"]["rendered"].as_str())
            && let Some(so_far) = diagnostics.get_mut(Path::new(case))
        {
            *so_far += text;
        }
    }
    let was_reached = diagnostics.values().any(|text| !text.is_empty());
    assert!(was_reached, "no case was compiled:\n{}", String::from_utf8_lossy(&check.stderr));
    diagnostics
}
