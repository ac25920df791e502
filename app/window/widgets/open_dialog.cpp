#include "app/window/widgets/open_dialog.h"

#include "app/base/text.h"
#include "app/window/widgets/preference.h"

#include <QFileDialog>

namespace triangulum {

void askWhatToOpen(QWidget* parent, const QString& title, bool allowsSeveral,
                   const std::function<void(const QString&)>& take)
{
    auto* dialog = new QFileDialog(parent, title, preferences::lastFolder.get(), Text::tr("All files (*)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(allowsSeveral ? QFileDialog::ExistingFiles : QFileDialog::ExistingFile);
    QObject::connect(dialog, &QFileDialog::filesSelected, parent, [take](const QStringList& paths) {
        for (const QString& path : paths)
            take(path);
    });
    dialog->open();
}

} // namespace triangulum
