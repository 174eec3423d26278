//! Where the results of `test` go: to stdout, and to any sheet.

use super::row::Row;
use super::sheet::Sheet;
use crate::commands::show;
use anyhow::Result;
use std::cell::RefCell;

pub struct Output {
    sheet: Option<RefCell<Sheet>>,
    /// It waits here until the sheet is whole.
    error_of_stdout: RefCell<Option<anyhow::Error>>,
}

impl Output {
    pub fn new(sheet: Option<Sheet>) -> Output {
        Output { sheet: sheet.map(RefCell::new), error_of_stdout: RefCell::new(None) }
    }

    pub fn has_a_sheet(&self) -> bool {
        self.sheet.is_some()
    }

    /// Adds the row to the sheet, if there is one.
    pub fn save(&self, row: &Row) -> Result<()> {
        match &self.sheet {
            Some(sheet) => sheet.borrow_mut().add(row),
            None => Ok(()),
        }
    }

    /// A stdout that is closed ends the call at once only if there is no sheet to finish.
    pub fn show(&self, text: &str) -> Result<()> {
        let Err(error) = show(text) else { return Ok(()) };
        if self.sheet.is_none() {
            return Err(error);
        }
        self.error_of_stdout.replace(Some(error));
        Ok(())
    }

    pub fn finish(self) -> Result<()> {
        match self.error_of_stdout.into_inner() {
            Some(error) => Err(error),
            None => Ok(()),
        }
    }
}
