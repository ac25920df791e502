#include "app/window/widgets/save_dialog.h"

#include "app/base/text.h"
#include "app/window/widgets/messages.h"
#include "app/window/widgets/preference.h"

#include <QAbstractButton>
#include <QDir>
#include <QFileDialog>

using namespace Qt::StringLiterals;

namespace triangulum {

void askWhereToSave(QWidget* parent, const QString& title, const QString& baseName, const std::vector<FileType>& types,
                    int firstChoice, const std::function<void(const QString& path, int type)>& take)
{
    QStringList filters;
    for (const FileType& type : types)
        filters << u"%1 (*.%2)"_s.arg(type.name, type.extension);
    auto* dialog = new QFileDialog(parent, title,
                                   preferences::saveFolder.get(QFileInfo(preferences::lastFolder.get()).isWritable()
                                                                   ? preferences::lastFolder.get()
                                                                   : QDir::homePath()));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(filters);
    dialog->selectNameFilter(filters[firstChoice]);
    dialog->selectFile(baseName + u'.' + types[firstChoice].extension);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, [=](const QString& typed) {
        preferences::saveFolder.set(QFileInfo(typed).absolutePath());

        // A typed extension counts for more than the chosen type.
        const auto chosen = static_cast<int>(std::max<qsizetype>(0, filters.indexOf(dialog->selectedNameFilter())));
        const QString extension = QFileInfo(typed).suffix().toLower();
        if (const auto named = std::ranges::find(types, extension, &FileType::extension); named != types.end()) {
            take(typed, types[chosen].extension == extension ? chosen : static_cast<int>(named - types.begin()));
            return;
        }
        const QString path = typed + u'.' + types[chosen].extension;
        if (!QFileInfo::exists(path)) {
            take(path, chosen);
            return;
        }
        QMessageBox* box = makeMessageBox(parent, QMessageBox::Warning,
                                          Text::tr("%1 exists. Replace it?").arg(QDir::toNativeSeparators(path)));
        box->setStandardButtons(QMessageBox::Yes | QMessageBox::No);
        QObject::connect(box->button(QMessageBox::Yes), &QAbstractButton::clicked, parent, [=] { take(path, chosen); });
        box->open();
    });
    dialog->open();
}

} // namespace triangulum
