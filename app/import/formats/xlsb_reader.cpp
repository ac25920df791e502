#include "app/base/text.h"
#include "app/import/formats/binary_cells.h"
#include "app/import/formats/package_parts.h"
#include "app/import/formats/spreadsheets.h"
#include "app/import/formats/xlsb_records.h"
#include "app/import/limits.h"

#include <algorithm>
#include <map>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// As MS-XLSB names them, without "Brt". The short ones are not in it, but Excel reads them and other programs write
/// them.
enum RecordType : unsigned {
    RowHdr = 0,
    CellBlank = 1,
    CellRk = 2,
    CellError = 3,
    CellBool = 4,
    CellReal = 5,
    CellSt = 6,
    CellIsst = 7,
    FmlaString = 8,
    FmlaNum = 9,
    FmlaBool = 10,
    FmlaError = 11,
    ShortBlank = 12,
    ShortIsst = 18,
    SstItem = 19,
    Font = 43,
    Fmt = 44,
    Xf = 47,
    ShortRString = 61,
    CellRString = 62,
    EndSheet = 130,
    EndBook = 132,
    WbProp = 153,
    BundleSh = 156,
    CalcProp = 157,
    EndSst = 160,
    MergeCell = 176,
    EndStyleSheet = 279,
    BeginCellXfs = 617,
    EndCellXfs = 618,
    SheetCalcProp = 651,
};

/// Past the limit it stays past it, for the grid to refuse.
int place(std::uint32_t index, int limit)
{
    return static_cast<int>(std::min<std::uint32_t>(index, limit));
}

/// The binary workbook of Excel 2007 and later.
class Xlsb
{
public:
    Xlsb(ZipArchive& archive, SheetWriter& writer) : m_archive(archive), m_writer(writer) {}

    void read(const QString& book)
    {
        const std::vector<Relationship> parts = relationshipsOf(m_archive, book);
        if (const QString part = partOfType(parts, u"styles"_s); m_archive.contains(part))
            readStyles(part);
        if (const QString part = partOfType(parts, u"sharedStrings"_s); m_archive.contains(part))
            readXlsbRecords(m_archive, part, EndSst, [&](XlsbRecord& record) {
                if (record.type() == SstItem)
                    m_strings.push_back(richText(record));
            });
        readXlsbRecords(m_archive, book, EndBook, [&](XlsbRecord& record) { readBookRecord(record); });

        for (const auto& [isHidden, id, name] : m_sheets) {
            const auto part = std::ranges::find(parts, id, &Relationship::id);
            if (part == parts.end() || part->type != u"worksheet")
                continue;
            m_writer.beginSheet(name, isHidden);
            m_row = m_column = -1;
            readXlsbRecords(m_archive, part->part, EndSheet, [&](XlsbRecord& record) { readSheetRecord(record); });
            if (m_awaitsCalculation)
                m_writer.distrustZeroResults();
        }
    }

private:
    struct Sheet {
        bool isHidden = false;
        QString id;
        QString name;
    };

    void readStyles(const QString& part)
    {
        constexpr int superscript = 1;
        std::map<int, NumberFormat> declared;
        bool isInCellStyles = false;
        int font = 0;
        readXlsbRecords(m_archive, part, EndStyleSheet, [&](XlsbRecord& record) {
            if (record.type() == Fmt) {
                NumberFormat& format = declared[record.word()];
                format = NumberFormat(record.text());
            } else if (record.type() == Font) {
                record.skip(6);
                if (record.word() == superscript)
                    m_raisedFonts.insert(font);
                ++font;
            } else if (record.type() == BeginCellXfs || record.type() == EndCellXfs) {
                isInCellStyles = record.type() == BeginCellXfs;
            } else if (record.type() == Xf && isInCellStyles) {
                record.skip(2);
                const int id = record.word();
                m_formats.push_back(declared.try_emplace(id, NumberFormat::builtIn(id)).first->second);
            }
        });
    }

    /// The phonetic reading that may follow is not part of it.
    std::string richText(XlsbRecord& record) const
    {
        const bool hasRuns = (record.byte() & 0x1U) != 0;
        const QString text = record.text();
        std::vector<FontChange> changes;
        for (std::uint32_t runs = hasRuns ? record.doubleWord() : 0; runs > 0; --runs)
            changes.push_back({record.word(), record.word()});
        return withRaisedDigits(text, changes, m_raisedFonts).toStdString();
    }

    void readBookRecord(XlsbRecord& record)
    {
        if (record.type() == BundleSh) {
            const bool isHidden = record.doubleWord() != 0;
            record.skip(4);
            m_sheets.push_back({isHidden, record.text(), record.text()});
        } else if (record.type() == WbProp && (record.doubleWord() & 0x1U) != 0) {
            m_writer.countDaysFrom1904();
        } else if (record.type() == CalcProp) {
            constexpr unsigned fullCalcOnLoad = 0x1;
            constexpr unsigned someUncalced = 0x10;
            record.skip(24);
            const unsigned flags = record.byte();
            m_awaitsCalculation = (flags & fullCalcOnLoad) != 0;
            if ((flags & someUncalced) != 0)
                m_writer.noteUnfinishedCalculation();
        }
    }

    void readSheetRecord(XlsbRecord& record)
    {
        const unsigned type = record.type();
        if (type == RowHdr) {
            m_row = place(record.doubleWord(), limits::rows);
            m_column = -1;
        } else if (type <= FmlaError || type == CellRString) {
            m_column = place(record.doubleWord(), limits::columns);
            readCell(type, record);
        } else if (type <= ShortIsst || type == ShortRString) {
            // Without its column, a cell follows the one before.
            m_column = std::min(m_column + 1, limits::columns);
            readCell(type == ShortRString ? CellRString : type - ShortBlank + CellBlank, record);
        } else if (type == MergeCell) {
            const int top = place(record.doubleWord(), limits::rows);
            const int bottom = place(record.doubleWord(), limits::rows);
            const int left = place(record.doubleWord(), limits::columns);
            m_writer.addMerge({top, left, bottom, place(record.doubleWord(), limits::columns)});
        } else if (type == SheetCalcProp && (record.byte() & 0x1U) != 0) {
            m_writer.distrustZeroResults();
        }
    }

    void readCell(unsigned type, XlsbRecord& record)
    {
        const std::size_t style = record.doubleWord() & 0xff'ffffU;
        const NumberFormat& format = style < m_formats.size() ? m_formats[style] : m_general;
        if (type == CellRk) {
            m_writer.addNumber(m_row, m_column, unpackRk(record.doubleWord()), format);
        } else if (type == CellReal) {
            m_writer.addNumber(m_row, m_column, record.real(), format);
        } else if (type == FmlaNum) {
            m_writer.addResult(m_row, m_column, record.real(), format);
        } else if (type == CellIsst) {
            const std::size_t index = record.doubleWord();
            if (index >= m_strings.size())
                throw UserError(Text::tr("The workbook is damaged: the text of cell %1 is missing.")
                                    .arg(cellName(m_row, m_column)));
            m_writer.addText(m_row, m_column, m_strings[index]);
        } else if (type == CellRString) {
            m_writer.addText(m_row, m_column, richText(record));
        } else if (type != CellBlank) {
            const bool isFormula = type >= FmlaString;
            const std::string text = type == CellSt || type == FmlaString
                                         ? record.text().toStdString()
                                         : boolOrError(type == CellError || type == FmlaError, record.byte());
            if (isFormula && !text.empty())
                m_writer.noteResult();
            if (isFormula && text.empty() && m_awaitsCalculation)
                m_writer.addPlaceholder(m_row, m_column, CellKind::Empty);
            else
                m_writer.addText(m_row, m_column, text);
        }
    }

    ZipArchive& m_archive;
    SheetWriter& m_writer;
    std::vector<Sheet> m_sheets;
    std::vector<std::string> m_strings;
    std::vector<NumberFormat> m_formats; ///< One for each style of cell.
    const NumberFormat m_general;
    std::set<int> m_raisedFonts;
    bool m_awaitsCalculation = false;
    int m_row = -1;
    int m_column = -1;
};

} // namespace

void readXlsb(ZipArchive& archive, const QString& book, SheetWriter& writer)
{
    Xlsb(archive, writer).read(book);
}

} // namespace triangulum
