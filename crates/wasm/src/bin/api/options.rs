//! The options object of a call. A misspelt option is refused, since a verdict without it could be wrong.

use std::cell::RefCell;
use std::collections::BTreeSet;

use jiff::Timestamp;
use js_sys::{Object, Reflect};
use licita_check::settings::read_participants;
use licita_engine::findings::{Message, msg};
use licita_engine::market::draft::Given;
use licita_engine::market::{Context, UploadTime};
use licita_engine::protocol::check::{CellAnswer, CheckRequest, Extras, File};
use licita_engine::tables::read_plan;
use licita_engine::{read_layout, read_overrides, read_rates};
use serde::Deserialize;
use serde::de::DeserializeOwned;

/// The only value that the `unexplained` option takes.
#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Unexplained {
    Skip,
}

pub struct Options {
    object: Object,
    known: RefCell<BTreeSet<&'static str>>,
}

impl Options {
    pub fn new(object: Object) -> Self {
        Self { object, known: RefCell::default() }
    }

    pub fn get<T: DeserializeOwned>(&self, name: &'static str) -> Result<Option<T>, Message> {
        self.known.borrow_mut().insert(name);
        let value = Reflect::get(&self.object, &name.into()).unwrap_or_default();
        serde_wasm_bindgen::from_value(value).map_err(|error| {
            msg!("option-unusable", name = name, cause = error.to_string().trim_start_matches("Error: "))
        })
    }

    /// Fails if the object has an option that was never read. Call it after reading all the options.
    pub fn refuse_others(&self) -> Result<(), Message> {
        let known = self.known.borrow();
        let unknown = Object::keys(&self.object)
            .iter()
            .filter_map(|key| key.as_string())
            .find(|key| !known.contains(key.as_str()));
        let listed = Vec::from_iter(known.iter().copied().filter(|&name| name != "files"));
        unknown.map_or(Ok(()), |name| Err(msg!("option-unknown", name = name, known = listed)))
    }

    pub fn files(&self, name: &'static str) -> Result<Vec<File>, Message> {
        Ok(self.get(name)?.unwrap_or_default())
    }

    /// Returns the file of an option that takes no more than one.
    pub fn file(&self, name: &'static str) -> Result<Option<File>, Message> {
        let mut files = self.files(name)?;
        match files.len() {
            0 | 1 => Ok(files.pop()),
            count => Err(msg!("option-several", name = name, count = count)),
        }
    }

    /// Returns the bytes of the call's one input file.
    pub fn input(&self) -> Result<Vec<u8>, Message> {
        Ok(self.file("files")?.unwrap_or_default().bytes)
    }

    /// Returns the answers for what a table does not say.
    pub fn given(&self) -> Result<Given, Message> {
        Ok(Given {
            market: self.get("market")?,
            side: self.get("side")?,
            day: self.get("day")?,
            minutes: self.get("minutes")?,
            currency: self.get("currency")?,
            sender: self.get("sender")?,
            decimal: self.get("decimal")?,
            clock: self.get("clock")?,
            quantities: self.get("quantities")?,
            sheet: self.get("sheet")?,
        })
    }

    /// Returns the files under `name`, each with the answers that the options give.
    pub fn answered(&self, name: &'static str) -> Result<Vec<File>, Message> {
        let given = self.given()?;
        Ok(self.files(name)?.into_iter().map(|file| File { given: given.clone(), ..file }).collect())
    }

    pub fn check_request(&self) -> Result<(CheckRequest, Extras), Message> {
        let time = match self.get::<String>("at")?.as_deref() {
            None => UploadTime::Now(clock()),
            Some("any") => UploadTime::Any,
            Some(_) => self.get("at")?.map_or(UploadTime::Any, UploadTime::At),
        };
        let (participant, mut extras) = read_participants(&self.files("participant")?)?;
        let context = Context {
            time,
            is_reopened: self.get("reopened")?.unwrap_or(false),
            rate: self.get("rate")?,
            rates: self.setting("rates", read_rates)?.unwrap_or_default(),
            participant,
            overrides: self.setting("limits", read_overrides)?.unwrap_or_default(),
            ..Context::default()
        };
        let (layout, schema) = (self.setting("layout", read_layout)?, self.file("schema")?);
        let request =
            CheckRequest { files: self.answered("files")?, previous: Vec::new(), context, layout, schema };
        extras.is_dealer |= self.get("dealer")?.unwrap_or(false);
        for file in self.files("plans")? {
            extras.plans.push(read_file(&file, read_plan)?);
        }
        let answer = extras.cells.push_mut(CellAnswer::default());
        answer.hidden = self.get("hidden")?;
        answer.skips_unexplained = self.get::<Unexplained>("unexplained")?.is_some();
        Ok((request, extras))
    }

    fn setting<T>(
        &self,
        name: &'static str,
        read: fn(&[u8]) -> Result<T, Message>,
    ) -> Result<Option<T>, Message> {
        self.file(name)?.map(|file| read_file(&file, read)).transpose()
    }
}

fn read_file<T>(file: &File, read: fn(&[u8]) -> Result<T, Message>) -> Result<T, Message> {
    read(&file.bytes).map_err(|cause| cause.in_file(&file.name))
}

pub fn clock() -> Timestamp {
    Timestamp::from_millisecond(js_sys::Date::now() as i64).unwrap_or_default()
}
