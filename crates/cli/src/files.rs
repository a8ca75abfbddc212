//! Every file that a command reads or writes. It writes all of its outputs or none, and never over an input.

use std::cell::RefCell;
use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{self, Path, PathBuf};

use licita_engine::MOST_BYTES;
use licita_engine::findings::{Message, msg};
use licita_engine::market::draft::Given;
use licita_engine::protocol::check;
use same_file::Handle;
use tempfile::{Builder, NamedTempFile, TempPath};

/// The inputs that a command has read so far.
#[derive(Default)]
pub struct Files {
    inputs: RefCell<Vec<PathBuf>>,
}

/// A file to write.
pub struct Output {
    pub path: PathBuf,
    pub bytes: Vec<u8>,
}

/// An output that is fully written to a temporary file beside its target.
struct Staged<'a> {
    output: &'a Output,
    target: PathBuf,
    new: TempPath,
    /// A copy of the file that it replaces, to put back if a later output fails.
    former: Option<TempPath>,
}

impl Output {
    pub fn new(path: impl Into<PathBuf>, bytes: impl Into<Vec<u8>>) -> Self {
        Self { path: path.into(), bytes: bytes.into() }
    }

    pub fn name(&self) -> String {
        self.path.display().to_string()
    }
}

impl Files {
    /// Reads a file, or standard input for `-`. It stops just past the size that readers refuse.
    pub fn read(&self, path: &Path) -> Result<Vec<u8>, Message> {
        self.inputs.borrow_mut().push(path.to_owned());
        let mut bytes = Vec::new();
        let mut take = |source: &mut dyn Read| source.take(MOST_BYTES as u64 + 1).read_to_end(&mut bytes);
        let outcome = if is_standard_input(path) {
            take(&mut io::stdin())
        } else {
            File::open(path).and_then(|mut file| take(&mut file))
        };
        outcome.map_err(|error| cannot_read(path, error))?;
        Ok(bytes)
    }

    /// Reads a file for a request, under the name of its path.
    pub fn load(&self, path: &Path, given: Given) -> Result<check::File, Message> {
        Ok(check::File { name: path.display().to_string(), bytes: self.read(path)?, given })
    }

    /// Writes all the outputs, or leaves everything as it was. A command calls it once, after its last read.
    pub fn write(&self, outputs: &[Output]) -> Result<(), Message> {
        // A device or a pipe, such as /dev/stdout, must not be renamed over.
        let (streams, files): (Vec<&Output>, Vec<&Output>) = outputs
            .iter()
            .partition(|output| output.path.metadata().is_ok_and(|kind| !kind.is_file() && !kind.is_dir()));
        let mut staged: Vec<Staged> = Vec::new();
        for output in files {
            let target = resolve(&output.path).map_err(cannot_write(&output.path))?;
            if self.has_read(&target) {
                return Err(msg!("output-is-input", path = output.name()));
            }
            if staged.iter().any(|earlier| earlier.target == target) {
                return Err(msg!("output-twice", path = output.name()));
            }
            staged.push(Staged::new(output, target).map_err(cannot_write(&output.path))?);
        }
        for output in streams {
            fs::write(&output.path, &output.bytes).map_err(cannot_write(&output.path))?;
        }
        rename_all(staged)
    }

    /// Writes as [`Self::write`] does, into folders that need not exist. If that fails, no new folder stays.
    pub fn write_with_folders(&self, folders: &[PathBuf], outputs: &[Output]) -> Result<(), Message> {
        let new = folders.iter().flat_map(|folder| folder.ancestors().take_while(|folder| !folder.exists()));
        let missing: Vec<&Path> = new.collect();
        let made =
            folders.iter().try_for_each(|folder| fs::create_dir_all(folder).map_err(cannot_write(folder)));
        let written = made.and_then(|()| self.write(outputs));
        if written.is_err() {
            for folder in missing {
                let _ = fs::remove_dir(folder);
            }
        }
        written
    }

    fn has_read(&self, target: &Path) -> bool {
        let Ok(target) = Handle::from_path(target) else { return false };
        self.inputs.borrow().iter().any(|input| {
            if is_standard_input(input) {
                Handle::stdin().is_ok_and(|input| input == target)
            } else {
                // Opening a named pipe again would wait for ever.
                input.is_file() && Handle::from_path(input).is_ok_and(|input| input == target)
            }
        })
    }
}

impl<'a> Staged<'a> {
    fn new(output: &'a Output, target: PathBuf) -> io::Result<Self> {
        let (mut new, mut former) = (temp_file_beside(&target)?, None);
        if target.exists() {
            // A rename would also replace a file that is read-only.
            let permissions = File::options().write(true).open(&target)?.metadata()?.permissions();
            new.as_file().set_permissions(permissions)?;
            fs::copy(&target, former.insert(temp_file_beside(&target)?.into_temp_path()))?;
        }
        new.as_file_mut().write_all(&output.bytes)?;
        new.as_file().sync_all()?;
        Ok(Self { output, target, new: new.into_temp_path(), former })
    }
}

fn rename_all(staged: Vec<Staged>) -> Result<(), Message> {
    let mut done: Vec<(PathBuf, Option<TempPath>)> = Vec::new();
    for Staged { output, target, new, former } in staged {
        // If the file system ignores case, only this refusal to overwrite shows that two new names are one.
        let renamed = if former.is_some() { new.persist(&target) } else { new.persist_noclobber(&target) };
        if let Err(failure) = renamed {
            for (target, former) in done {
                let _ = match former {
                    Some(former) => former.persist(target).map_err(io::Error::from),
                    None => fs::remove_file(target),
                };
            }
            return Err(cannot_write(&output.path)(failure.error));
        }
        done.push((target, former));
    }
    Ok(())
}

/// Returns the canonical path of a file that may not exist yet. A symbolic link is followed, not replaced.
fn resolve(path: &Path) -> io::Result<PathBuf> {
    let path = path::absolute(path)?;
    match (path.canonicalize(), path.parent().zip(path.file_name())) {
        (Err(error), Some((folder, name))) if error.kind() == io::ErrorKind::NotFound => {
            match path.read_link() {
                Ok(linked) => resolve(&folder.join(linked)),
                Err(_) => Ok(folder.canonicalize()?.join(name)),
            }
        }
        (resolved, _) => resolved,
    }
}

/// Creates a temporary file in the target's folder, with the permissions of any new file.
fn temp_file_beside(target: &Path) -> io::Result<NamedTempFile> {
    Builder::new()
        .prefix(".licita-")
        .make_in(target.parent().unwrap_or(target), |path| File::create_new(path))
}

fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

/// Returns the one of `formats` that an output's ending names.
pub fn output_format<T: Copy>(
    path: &Path,
    formats: &[T],
    extension: fn(T) -> &'static str,
) -> Result<T, Message> {
    let own = path.extension().unwrap_or_default();
    let known = formats.iter().copied().find(|&format| own.eq_ignore_ascii_case(extension(format)));
    known.ok_or_else(|| {
        let kinds = Vec::from_iter(formats.iter().map(|&format| format!(".{}", extension(format))));
        msg!("output-kind", path = path.display().to_string(), kinds = kinds)
    })
}

pub fn cannot_read(path: &Path, cause: impl Display) -> Message {
    msg!("cannot-read", path = path.display().to_string(), cause = cause.to_string())
}

fn cannot_write(path: &Path) -> impl Fn(io::Error) -> Message {
    move |error| msg!("cannot-write", path = path.display().to_string(), cause = error.to_string())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rename_that_fails_takes_the_earlier_ones_back() {
        let folder = tempfile::tempdir().unwrap();
        let outputs = ["old", "new", "late"].map(|name| Output::new(folder.path().join(name), "written"));
        fs::write(&outputs[0].path, "before").unwrap();
        let staged = outputs.iter().map(|output| Staged::new(output, output.path.clone()).unwrap()).collect();
        fs::write(&outputs[2].path, "another program's").unwrap();

        assert_eq!(rename_all(staged).unwrap_err().key, "cannot-write");
        assert_eq!(
            outputs.map(|output| fs::read_to_string(output.path).ok()),
            [Some("before".into()), None, Some("another program's".into())]
        );
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 2);
    }
}
