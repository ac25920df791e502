#pragma once

#include "app/import/formats/sheet_writer.h"
#include "app/import/formats/zip_archive.h"

namespace triangulum {

/// Rather than an archive of files.
bool isWorkbook(const ZipArchive& archive);

/// Reads xlsx, xlsb, ods or xls, known by content. Returns nothing if the bytes are none of them. With `decimal` 0, the
/// mark of numbers that are stored as text is detected.
std::optional<Workbook> readSpreadsheet(const QByteArray& bytes, char decimal, Allowance& allowance,
                                        const JobControl& control);

/// `book` names the workbook's main part.
void readXlsx(ZipArchive& archive, const QString& book, SheetWriter& writer);
void readXlsb(ZipArchive& archive, const QString& book, SheetWriter& writer);
void readOds(ZipArchive& archive, SheetWriter& writer);
void readXls(const QByteArray& bytes, SheetWriter& writer, const JobControl& control);

} // namespace triangulum
