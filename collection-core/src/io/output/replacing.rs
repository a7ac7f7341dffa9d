//! Writes a file so that the old one stays whole until the new one is.
//!
//! tempfile does this too, but its dependencies would make every build with `json` markedly longer.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::process;

/// As many links as Linux follows.
const MOST_LINKS: usize = 40;

/// Has `write` fill a draft beside the file, and then puts that in its place. Errors name the path.
pub(super) fn replace(path: &Path, write: impl FnOnce(&mut File) -> io::Result<usize>) -> io::Result<usize> {
    let written = Draft::open(path).and_then(|(draft, mut file)| {
        let rows = write(&mut file)?;
        draft.map_or(Ok(()), |draft| draft.publish(file)).map(|()| rows)
    });
    written.map_err(|error| io::Error::new(error.kind(), format!("{}: {error}", path.display())))
}

/// A file that is removed again unless it is published.
struct Draft {
    path: PathBuf,
    target: PathBuf,
    is_published: bool,
}

impl Draft {
    /// A device or a pipe cannot be replaced, so it is written to directly.
    fn open(path: &Path) -> io::Result<(Option<Self>, File)> {
        // This also refuses a file that the user may not write to, which renaming would not.
        let permissions = match File::options().write(true).open(path) {
            Ok(old) if !old.metadata()?.is_file() => return Ok((None, old)),
            Ok(old) => Some(old.metadata()?.permissions()),
            Err(error) if error.kind() == ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        let (target, mut attempt) = (behind_links(path), 0);
        loop {
            let path = target.with_file_name(format!(".draft-{}-{attempt}.tmp", process::id()));
            match File::create_new(&path) {
                Err(error) if error.kind() == ErrorKind::AlreadyExists => attempt += 1,
                created => {
                    let (file, draft) = (created?, Self { path, target, is_published: false });
                    permissions.map_or(Ok(()), |permissions| file.set_permissions(permissions))?;
                    return Ok((Some(draft), file));
                }
            }
        }
    }

    fn publish(mut self, file: File) -> io::Result<()> {
        // Otherwise a loss of power could leave the new name on an empty file.
        file.sync_all()?;
        drop(file);
        fs::rename(&self.path, &self.target).inspect(|()| self.is_published = true)
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        if !self.is_published {
            drop(fs::remove_file(&self.path));
        }
    }
}

/// A link stays a link, even if what it leads to is not there yet.
fn behind_links(path: &Path) -> PathBuf {
    let follow = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    std::iter::successors(Some(path.to_owned()), follow).take(MOST_LINKS + 1).last().unwrap_or_default()
}
