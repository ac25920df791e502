#pragma once

#include <QByteArray>
#include <QList>
#include <QString>

/// Small workbooks and archives, put together from their parts.
namespace triangulum::testing {

QByteArray zipOf(const QList<std::pair<const char*, QByteArray>>& entries, bool isPacked = true);

QByteArray gzipOf(const QByteArray& bytes);
QByteArray bzip2Of(QByteArray bytes);
QByteArray xzOf(const QByteArray& bytes);
QByteArray tarOf(const QList<std::pair<const char*, QByteArray>>& entries);

/// Each sheet is a name and the content of its <worksheet>. Style 1 pads numbers to four digits, and style 2 is a
/// date. A sheet named Draft is hidden.
QByteArray xlsxOf(const QList<std::pair<QByteArray, QByteArray>>& sheets, const QByteArray& sharedStrings = {},
                  const QByteArray& bookSettings = {});

/// From the <table:table> elements.
QByteArray odsOf(const QByteArray& tables, const QByteArray& styles = {});

/// Little-endian fields of two bytes each.
QByteArray words(std::initializer_list<int> values);

/// Of four bytes each.
QByteArray doubleWords(std::initializer_list<int> values);

QByteArray real(double value);

QByteArray biffRecord(int type, const QByteArray& body);

/// The container of an xls file, around its stream of records.
QByteArray compoundFileOf(QByteArray stream);

/// An Excel 97 file of one sheet named "Flows", from the records of its globals and of that sheet.
QByteArray xlsOf(const QByteArray& globals, const QByteArray& sheet);

QByteArray xlsbRecord(int type, const QByteArray& body = {});
QByteArray xlsbText(const QString& text);

/// Each sheet is a name and its records. The styles are as in xlsxOf(), and font 1 is raised.
QByteArray xlsbOf(const QList<std::pair<QString, QByteArray>>& sheets, const QByteArray& sharedStrings = {},
                  const QByteArray& bookSettings = {});

/// From its binary parts as they are. The sheets have the ids "0" to "2".
QByteArray xlsbOfParts(const QByteArray& book, const QByteArray& styles, const QByteArray& strings,
                       const QByteArrayList& sheets, bool isPacked = true);

} // namespace triangulum::testing
