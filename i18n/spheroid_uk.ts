<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="uk">
<context>
<name>Spheroid</name>
<message>
<source>Used where the value names no unit itself.</source>
<translation>Діє там, де одиницю не вказано в самому значенні.</translation>
</message>
<message>
<source>Square metres</source>
<translation>Квадратні метри</translation>
</message>
<message>
<source>Hectares</source>
<translation>Гектари</translation>
</message>
<message>
<source>The recorded area is empty.</source>
<translation>Площу за документом не вказано.</translation>
</message>
<message>
<source>The recorded area is not a positive number.</source>
<translation>Площа за документом не є додатним числом.</translation>
</message>
<message>
<source>The recorded area is off by a factor near 10 000: check its unit.</source>
<translation>Площа за документом відрізняється приблизно в 10 000 разів: перевірте її одиницю.</translation>
</message>
<message>
<source>Divide a parcel by shares</source>
<translation>Поділити ділянку за частками</translation>
</message>
<message>
<source>Cuts a parcel by parallel lines into parts, one for each share. Shares are areas, fractions of the parcel, or equal. With a line of access, every part reaches the street.</source>
<translation>Ділить ділянку паралельними лініями на нові ділянки, по одній на частку. Частки задають площами, дробами або як рівні. З лінією під’їзду кожна нова ділянка виходить до вулиці.</translation>
</message>
<message>
<source>The new corners are rounded so that each part, computed from its rounded coordinates, has the wanted area to 1 m². That holds for cuts up to 100 m long with two decimals, and up to 1000 m with three. Beside neighbours it may not hold, since the corners are kept out of them. If a part misses its area, the log says so.</source>
<translation>Координати нових поворотних точок округлюються так, щоб обчислена за ними площа нової ділянки збігалася із заданою до 1 м². Це забезпечено для ліній поділу завдовжки до 100 м, якщо знаків після коми два, і до 1000 м, якщо їх три. Біля суміжників розбіжність можлива, бо нові точки не заходять у їхні межі. Про кожну розбіжність повідомляє журнал.</translation>
</message>
<message>
<source>Every parcel in the layer is divided in the same way. To divide only one, select it and tick “Selected features only”. For a layer in degrees, choose a system under “Coordinate system”: the parcels are moved there before they are cut.</source>
<translation>Усі ділянки шару буде поділено однаково. Щоб поділити лише одну, виберіть її та позначте «Тільки вибрані об’єкти». Для шару в градусах виберіть систему в полі «Система координат»: ділянки буде перераховано в неї перед поділом.</translation>
</message>
<message>
<source>Width of a road between the parts, m</source>
<translation>Ширина дороги між частинами, м</translation>
</message>
<message>
<source>Each road is a part of its own, and is taken from no share.</source>
<translation>Кожна дорога є окремою частиною і не зменшує жодної частки.</translation>
</message>
<message>
<source>The area in which the shares are counted.</source>
<translation>Яку площу витримувати в частках: на площині чи на еліпсоїді.</translation>
</message>
<message>
<source>Decimals of the new corners</source>
<translation>Знаків після коми в координатах нових точок</translation>
</message>
<message>
<source>2 rounds them to the centimetre, and 3 to the millimetre.</source>
<translation>2 округлює їх до сантиметра, а 3 — до міліметра.</translation>
</message>
<message>
<source>The shares' parts, the roads and the remainder, in the order of the cuts.</source>
<translation>Нові ділянки, дороги й залишок у порядку ліній поділу.</translation>
</message>
<message>
<source>Parts</source>
<translation>Частини</translation>
</message>
<message>
<source>Where the coordinates came from</source>
<translation>Походження координат</translation>
</message>
<message>
<source>Parcel</source>
<translation>Ділянка</translation>
</message>
<message>
<source>the name of the divided parcel</source>
<translation>назва поділеної ділянки</translation>
</message>
<message>
<source>Part</source>
<translation>Частина</translation>
</message>
<message>
<source>the part's number; a road has none</source>
<translation>номер частини; дорога номера не має</translation>
</message>
<message>
<source>Name</source>
<translation>Назва</translation>
</message>
<message>
<source>the part's name</source>
<translation>назва частини</translation>
</message>
<message>
<source>the wanted area, m²</source>
<translation>потрібна площа, м²</translation>
</message>
<message>
<source>Wanted area, m²</source>
<translation>Потрібна площа, м²</translation>
</message>
<message>
<source>the area on the plane, m²</source>
<translation>площа на площині, м²</translation>
</message>
<message>
<source>Plane area, m²</source>
<translation>Площа на площині, м²</translation>
</message>
<message>
<source>the area on the ellipsoid, m²</source>
<translation>площа на еліпсоїді (геодезична), м²</translation>
</message>
<message>
<source>Geodetic area, m²</source>
<translation>Площа на еліпсоїді, м²</translation>
</message>
<message>
<source>the weighted area, m², if soils are given</source>
<translation>зважена площа, м², якщо задано ґрунти</translation>
</message>
<message>
<source>Weighted area, m²</source>
<translation>Зважена площа, м²</translation>
</message>
<message>
<source>the obtained area minus the wanted one, m²</source>
<translation>отримана площа мінус потрібна, м²</translation>
</message>
<message>
<source>Obtained − wanted, m²</source>
<translation>Отримана − потрібна, м²</translation>
</message>
<message>
<source>the corners' names, for the statement</source>
<translation>назви поворотних точок для відомості</translation>
</message>
<message>
<source>Names of the corners</source>
<translation>Назви поворотних точок</translation>
</message>
<message>
<source>Note</source>
<translation>Примітка</translation>
</message>
<message>
<source>what to check in this part</source>
<translation>що перевірити в цій частині</translation>
</message>
<message>
<source>the length along the sides that give access, m, if a line of access is given</source>
<translation>довжина вздовж сторін із виходом до вулиці, м, якщо задано лінію під’їзду</translation>
</message>
<message>
<source>Frontage, m</source>
<translation>Вихід до вулиці, м</translation>
</message>
<message>
<source>those of the divided parcel, if its layer has these fields</source>
<translation>значення поділеної ділянки, якщо її шар має ці поля</translation>
</message>
<message>
<source>Purpose of the land</source>
<translation>Цільове призначення</translation>
</message>
<message>
<source>Category of land</source>
<translation>Категорія земель</translation>
</message>
<message>
<source>Disputed boundary</source>
<translation>Спірна межа</translation>
</message>
<message>
<source>the parcels that were merged into the divided one, if its layer names them</source>
<translation>ділянки, з яких об’єднано поділену, якщо їх названо в її шарі</translation>
</message>
<message>
<source>Parcels merged before the division</source>
<translation>Ділянки, об’єднані перед поділом</translation>
</message>
<message>
<source>There is no parcel to divide: the layer or the selection is empty.</source>
<translation>Немає чого ділити: шар або вибірка порожні.</translation>
</message>
<message>
<source>Each of the {count} parcels gets all the shares. To divide one, select it and tick “Selected features only”.</source>
<translation>Усі частки буде виділено в кожній із ділянок ({count}). Щоб поділити одну, виберіть її та позначте «Тільки вибрані об’єкти».</translation>
</message>
<message>
<source>Nothing is divided. {cause}</source>
<translation>Нічого не поділено. {cause}</translation>
</message>
<message>
<source>Mend the parcel, by hand or with “Fix geometries”.</source>
<translation>Виправте ділянку вручну або інструментом «Виправити геометрії».</translation>
</message>
<message>
<source>No result: the boundary has arcs. Replace them with straight sides first, with “Segmentize by maximum distance”.</source>
<translation>Немає результату: межа містить дуги. Спершу замініть їх відрізками за допомогою інструмента «Segmentize by maximum distance».</translation>
</message>
<message>
<source>No result: this system distorts areas by over 2 %. Reproject to the zone first.</source>
<translation>Немає результату: ця система спотворює площі більш ніж на 2 %. Спершу перерахуйте ділянку в її зону.</translation>
</message>
<message>
<source>The parts do not keep the heights (Z).</source>
<translation>Висоти (Z) у частинах не зберігаються.</translation>
</message>
<message>
<source>The road's width is {width:g}; give metres, or 0 for no road.</source>
<translation>Ширина дороги дорівнює {width:g}; вкажіть метри або 0, якщо дороги немає.</translation>
</message>
<message>
<source>The count of decimals is {decimals}; give 0 to {most}. The cadastre takes 2.</source>
<translation>Задано знаків після коми: {decimals}; вкажіть від 0 до {most}. У кадастрі їх 2.</translation>
</message>
<message>
<source>Line of access, along the street</source>
<translation>Лінія під’їзду, уздовж вулиці</translation>
</message>
<message>
<source>One line, along or near the side or sides that every part must reach. With neither a bearing nor a guide line, the cuts are turned so that every part does.</source>
<translation>Одна лінія вздовж або поблизу сторони чи сторін, до яких має виходити кожна нова ділянка. Якщо не задано ні дирекційного кута, ні напрямної, лінії поділу буде повернуто так, щоб виходила кожна.</translation>
</message>
<message>
<source>The access must be one line, and its layer gives {count}. Select one and tick “Selected features only”.</source>
<translation>Під’їзд задають однією лінією, а в шарі їх {count}. Виберіть одну та позначте «Тільки вибрані об’єкти».</translation>
</message>
<message>
<source>The line of access is empty, or too far away for the parcel's system. Draw it along the side that the parts must reach.</source>
<translation>Лінія під’їзду порожня або лежить задалеко для системи координат ділянки. Накресліть її вздовж сторони, до якої мають виходити нові ділянки.</translation>
</message>
<message>
<source>The sides that give access: {sides}; {length} m in all.</source>
<translation>Сторони з виходом до вулиці: {sides}; разом {length} м.</translation>
</message>
<message>
<source>Frontage, m: {parts}.</source>
<translation>Вихід до вулиці, м: {parts}.</translation>
</message>
<message>
<source>The part has no frontage: {neighbour} lies between it and the line of access. If that land is the street, draw the line along the parcel's own side.</source>
<translation>Нова ділянка не має виходу до вулиці: між нею та лінією під’їзду лежить суміжник ({neighbour}). Якщо це і є вулиця, накресліть лінію вздовж сторони самої ділянки.</translation>
</message>
<message>
<source>The part has no frontage, or under {least:g} m.</source>
<translation>Нова ділянка не має виходу до вулиці, або він вужчий за {least:g} м.</translation>
</message>
<message>
<source>Clear the direction that you gave the cuts, and a better one will be sought.</source>
<translation>Очистіть заданий напрямок ліній поділу, і буде підібрано кращий.</translation>
</message>
<message>
<source>No direction of the cuts gives it to every part: change the shares' order, or set land aside for a driveway.</source>
<translation>Жоден напрямок ліній поділу не дає виходу всім: змініть порядок часток або відведіть землю під проїзд.</translation>
</message>
<message>
<source>Ares (сотки)</source>
<translation>Сотки</translation>
</message>
<message>
<source>Fractions of the parcel, as 0.25</source>
<translation>Частки одиниці, як 0,25</translation>
</message>
<message>
<source>Per cent of the parcel, as 25</source>
<translation>Відсотки, як 25</translation>
</message>
<message>
<source>Bearing of the cuts</source>
<translation>Дирекційний кут ліній поділу</translation>
</message>
<message>
<source>Clockwise from grid north, as 47°50′00″, 47 50 00 or 47,8333. With neither a bearing nor a guide line, the cuts are square to the parcel's longest side, unless a line of access is given.</source>
<translation>За годинниковою стрілкою від осі X: 47°50′00″, 47 50 00 або 47,8333. Якщо не задано ні кута, ні напрямної, ні лінії під’їзду, лінії поділу перпендикулярні до найдовшої сторони ділянки.</translation>
</message>
<message>
<source>Or a guide line</source>
<translation>Або напрямна лінія</translation>
</message>
<message>
<source>One line, anywhere. The cuts are parallel to the straight line through its two ends.</source>
<translation>Одна лінія в будь-якому місці. Лінії поділу паралельні прямій, що проходить через її кінці.</translation>
</message>
<message>
<source>The first part lies</source>
<translation>Перша ділянка лежить</translation>
</message>
<message>
<source>West or east, if the cuts run roughly north to south. North or south, if they run roughly west to east.</source>
<translation>Захід або схід, якщо лінії поділу йдуть приблизно з півночі на південь. Північ або південь, якщо приблизно із заходу на схід.</translation>
</message>
<message>
<source>At the western or northern end</source>
<translation>На західному або північному краю</translation>
</message>
<message>
<source>At the eastern or southern end</source>
<translation>На східному або південному краю</translation>
</message>
<message>
<source>Both a bearing and a guide line are given. Clear one of them.</source>
<translation>Задано і дирекційний кут, і напрямну лінію. Залиште щось одне.</translation>
</message>
<message>
<source>northern</source>
<translation>північному</translation>
</message>
<message>
<source>north-eastern</source>
<translation>північно-східному</translation>
</message>
<message>
<source>eastern</source>
<translation>східному</translation>
</message>
<message>
<source>south-eastern</source>
<translation>південно-східному</translation>
</message>
<message>
<source>southern</source>
<translation>південному</translation>
</message>
<message>
<source>south-western</source>
<translation>південно-західному</translation>
</message>
<message>
<source>western</source>
<translation>західному</translation>
</message>
<message>
<source>north-western</source>
<translation>північно-західному</translation>
</message>
<message>
<source>The cuts run at the bearing {bearing}. The first part is at the {side} end.</source>
<translation>Дирекційний кут ліній поділу: {bearing}. Перша ділянка лежить на {side} краю.</translation>
</message>
<message>
<source>The guide must be one line, and its layer gives {count}. Select one and tick “Selected features only”.</source>
<translation>Напрямна має бути однією лінією, а в її шарі їх {count}. Виберіть одну та позначте «Тільки вибрані об’єкти».</translation>
</message>
<message>
<source>The guide line gives no direction: it is empty, closed, in several pieces, or too far away for the parcel's system. Draw one line of two points.</source>
<translation>Напрямна не задає напрямку: вона порожня, замкнена, має кілька частин або лежить поза областю визначення проєкції. Накресліть одну лінію з двох точок.</translation>
</message>
<message>
<source>The guide bends by {stray:.2f} m. The cuts are straight, and parallel to the line through its ends.</source>
<translation>Напрямна відхиляється від прямої на {stray:.2f} м. Лінії поділу прямі й паралельні прямій через її кінці.</translation>
</message>
<message>
<source>All soils under the parcel have the weight 0. Check their field.</source>
<translation>Усі ґрунти в межах ділянки мають вагу 0. Перевірте поле ваги.</translation>
</message>
<message>
<source>The least fraction is under 1 m² of this parcel. Check the shares.</source>
<translation>На найменшу частку в цій ділянці припадає менше ніж 1 м². Перевірте частки.</translation>
</message>
<message>
<source>The part lies in several pieces, which are kept together.</source>
<translation>Частина складається з кількох контурів; їх залишено одним об’єктом.</translation>
</message>
<message>
<source>Road {number}</source>
<translation>Дорога {number}</translation>
</message>
<message>
<source>Part {number}</source>
<translation>Ділянка {number}</translation>
</message>
<message>
<source>Remainder</source>
<translation>Залишок</translation>
</message>
<message>
<source>The parcel has {whole} m². Its parts together have {sum} m², or {printed} m² if each is rounded first.</source>
<translation>Площа ділянки — {whole} м². Її частини разом мають {sum} м², або {printed} м², якщо спершу округлити кожну.</translation>
</message>
<message>
<source>The parcel's weighted area is {worth} m².</source>
<translation>Зважена площа ділянки — {worth} м².</translation>
</message>
<message>
<source>The shares are cut as areas, but their numbers add up to 1 or to 100. If they are fractions or per cent of the parcel, write 1/4 or 25 %, or choose the table's unit.</source>
<translation>Частки взято за площі, але сума чисел дорівнює 1 або 100. Якщо це дроби чи відсотки, пишіть 1/4 або 25 % чи виберіть одиницю таблиці.</translation>
</message>
<message>
<source>The shares together are a ten-thousandth of the parcel or less. If they are hectares, write га after each, or choose hectares as the table's unit.</source>
<translation>Частки разом становлять не більш як одну десятитисячну ділянки. Якщо це гектари, допишіть «га» після кожної площі або виберіть гектари одиницею таблиці.</translation>
</message>
<message>
<source>No new corner is put inside them, nor inside the other parcels of the divided layer. All are used, whatever is selected.</source>
<translation>Жодна нова точка не потрапить ні в них, ні в інші ділянки шару, який ділять. Враховано всі ділянки, а не лише вибрані.</translation>
</message>
<message>
<source>The parts then overlap no neighbour, but lose a little land. Unticked, the areas come closer, and a corner rounded to the centimetre may lie up to 7 mm inside a neighbour.</source>
<translation>Тоді нові ділянки не накладаються на суміжні, але втрачають трохи площі. Без позначки площі точніші, а точка, округлена до сантиметра, може зайти в межі суміжної ділянки на відстань до 7 мм.</translation>
</message>
<message>
<source>Keep the new corners out of the neighbours</source>
<translation>Не ставити нові точки в межах суміжників</translation>
</message>
<message>
<source>Parcels round the parts</source>
<translation>Суміжники нових ділянок</translation>
</message>
<message>
<source>The nearby parcels of both layers, each with its name in the field name. Give them to the parts' statements as their neighbours.</source>
<translation>Навколишні ділянки з обох шарів, із назвами в полі «name». Задайте їх як суміжні у відомостях нових ділянок.</translation>
</message>
<message>
<source>The parcel cannot be laid over its neighbours. Run “Fix geometries” on them.</source>
<translation>Ділянку не вдається накласти на суміжні. Застосуйте до них інструмент «Виправити геометрії».</translation>
</message>
<message>
<source>The divided parcel lies wholly inside {neighbour}. If that is no parcel, but a quarter or the like, move it to another layer.</source>
<translation>Поділена ділянка повністю лежить у межах іншої ({neighbour}). Якщо то не ділянка, а квартал чи щось подібне, перенесіть цей об’єкт в інший шар.</translation>
</message>
<message>
<source>A new corner lies inside {neighbour}, since the divided parcel overlaps it. Fit the parcel to its neighbours first.</source>
<translation>Нова точка лежить у межах суміжника ({neighbour}), бо поділена ділянка накладається на нього. Спершу узгодьте ділянку із суміжними.</translation>
</message>
<message>
<source>Round the parcel's own corners too</source>
<translation>Округлити й координати наявних точок ділянки</translation>
</message>
<message>
<source>Tick it if the parcel was drawn or reprojected: its catalogue will have rounded coordinates anyway.</source>
<translation>Позначте, якщо ділянку накреслено або перераховано з іншої системи: у каталозі її координати все одно буде округлено.</translation>
</message>
<message>
<source>Do not round corners in whole millimetres</source>
<translation>Не округлювати точки в цілих мм</translation>
</message>
<message>
<source>Such corners are usually registered ones. Only those that were drawn or reprojected are then rounded.</source>
<translation>Зазвичай це зареєстровані точки. Тоді округлюються лише накреслені або перераховані.</translation>
</message>
<message>
<source>The parcel's own corners are whole millimetres, as registered ones are, and are kept so. A catalogue that rounds them to {step} m will give other areas: take 3 decimals.</source>
<translation>Координати наявних точок ділянки задано в цілих міліметрах, як у зареєстрованих, і їх не змінено. Каталог з координатами, округленими до {step} м, дасть інші площі: задайте 3 знаки після коми.</translation>
</message>
<message>
<source>The parcel's own corners are finer than {step} m, and are kept so. A catalogue that rounds them will give other areas: tick “Round the parcel's own corners too”.</source>
<translation>Координати наявних точок ділянки задано точніше ніж до {step} м, і їх не змінено. Каталог з округленими координатами дасть інші площі: позначте «Округлити й координати наявних точок ділянки».</translation>
</message>
<message>
<source>{parcel}: its own corners are rounded, and move by up to {shift:.1f} mm. Its plane area goes from {old:.2f} to {new:.2f} m².</source>
<translation>{parcel}: її власні точки округлено, найбільший зсув — {shift:.1f} мм. Площа на площині змінилася з {old:.2f} на {new:.2f} м².</translation>
</message>
<message>
<source>Rounding the parcel's own corners changes its area in whole square metres.</source>
<translation>Округлення координат наявних точок змінює площу ділянки в цілих квадратних метрах.</translation>
</message>
<message>
<source>To keep the registered corners and area, take 3 decimals.</source>
<translation>Щоб зберегти зареєстровані координати й площу, задайте 3 знаки після коми.</translation>
</message>
<message>
<source>A cut meets a place where the parcel or a gap in it is narrower than the rounding. Remove the spike or the sliver there, or take more decimals (a statement prints up to 3).</source>
<translation>Лінія поділу проходить там, де ділянка або проміжок у ній вужчі за крок округлення. Приберіть там гострий виступ чи щілину або задайте більше знаків після коми (у відомості їх не більше 3).</translation>
</message>
<message>
<source>Author</source>
<translation>Виконавець</translation>
</message>
<message>
<source>The name beside the signature.</source>
<translation>Ім’я та прізвище поруч із підписом.</translation>
</message>
<message>
<source>Plan of the division</source>
<translation>План поділу</translation>
</message>
<message>
<source>A PDF with all the parts on one drawing, and tables of the parts, cuts and new corners.</source>
<translation>PDF з усіма новими ділянками на одному кресленні й таблицями ділянок, ліній поділу та нових точок.</translation>
</message>
<message>
<source>The PDF's name must end in .pdf.</source>
<translation>Назва файлу PDF має закінчуватися на .pdf.</translation>
</message>
<message>
<source>Plan of the parcel's division</source>
<translation>План поділу земельної ділянки</translation>
</message>
<message>
<source>Land parcel: {name}</source>
<translation>Земельна ділянка: {name}</translation>
</message>
<message>
<source>Scale {scale}</source>
<translation>Масштаб {scale}</translation>
</message>
<message>
<source>local, or not known</source>
<translation>місцева або невідома</translation>
</message>
<message>
<source>Coordinate system</source>
<translation>Система координат</translation>
</message>
<message>
<source>Plane area, m² (ha)</source>
<translation>Площа (на площині), м² (га)</translation>
</message>
<message>
<source>Area on the ellipsoid (geodetic), m² (ha)</source>
<translation>Геодезична площа (на еліпсоїді), м² (га)</translation>
</message>
<message>
<source>The scale holds on A4 printed at 100 %.</source>
<translation>Масштаб дійсний для друку на A4 у розмірі 100 %.</translation>
</message>
<message>
<source>New corners are black. Lengths are metres on the plane.</source>
<translation>Нові точки позначено чорним. Довжини — у метрах на площині.</translation>
</message>
<message>
<source>Roads are grey.</source>
<translation>Дороги позначено сірим.</translation>
</message>
<message>
<source>Dashed lines bound the neighbours.</source>
<translation>Штрихові лінії — межі суміжників.</translation>
</message>
<message>
<source>The plan is turned: see the north arrow.</source>
<translation>План повернуто: див. стрілку на північ.</translation>
</message>
<message>
<source>A narrow part has only its number from the table.</source>
<translation>Вузьку ділянку позначено лише її номером із таблиці.</translation>
</message>
<message>
<source>The lengths of all the cuts are in their table.</source>
<translation>Довжини всіх ліній поділу наведено в таблиці.</translation>
</message>
<message>
<source>Some corners are too close to be named on the plan.</source>
<translation>Деякі точки стоять надто тісно, щоб підписати їх на плані.</translation>
</message>
<message>
<source>Total</source>
<translation>Усього</translation>
</message>
<message>
<source>Share</source>
<translation>Частка</translation>
</message>
<message>
<source>Area, m²</source>
<translation>Площа, м²</translation>
</message>
<message>
<source>Area, ha</source>
<translation>Площа, га</translation>
</message>
<message>
<source>The parts</source>
<translation>Нові ділянки</translation>
</message>
<message>
<source>Each area is rounded on its own, so the rows may not add up to the total.</source>
<translation>Кожну площу округлено окремо, тому сума рядків може не збігатися з підсумком.</translation>
</message>
<message>
<source>The total differs from the parcel's area by {difference:+.2f} m², because the rounded new corners lie slightly off its sides.</source>
<translation>Підсумок відрізняється від площі поділеної ділянки на {difference:+.2f} м², бо нові точки після округлення лежать трохи осторонь її сторін.</translation>
</message>
<message>
<source>Parts with no frontage: {names}.</source>
<translation>Не мають виходу до вулиці: {names}.</translation>
</message>
<message>
<source>{name} by {difference:+.2f} m²</source>
<translation>{name} на {difference:+.2f} м²</translation>
</message>
<message>
<source>Parts that miss their wanted area: {names}.</source>
<translation>Відхиляються від заданої площі: {names}.</translation>
</message>
<message>
<source>The exchange file marks the boundary as disputed, but does not say where.</source>
<translation>В обмінному файлі межу позначено як спірну, але не вказано, де саме.</translation>
</message>
<message>
<source>The exchange file marks the boundary as disputed, between these points: {stretches}.</source>
<translation>В обмінному файлі межу позначено як спірну між такими точками: {stretches}.</translation>
</message>
<message>
<source>from {start} to {end} — {neighbour}</source>
<translation>від {start} до {end} — {neighbour}</translation>
</message>
<message>
<source>no data on the neighbour</source>
<translation>немає даних про суміжника</translation>
</message>
<message>
<source>Neighbours, clockwise between the corners</source>
<translation>Суміжники між точками, за годинниковою стрілкою</translation>
</message>
<message>
<source>Side</source>
<translation>Лінія</translation>
</message>
<message>
<source>Between</source>
<translation>Що розділяє</translation>
</message>
<message>
<source>Length on the plane, m</source>
<translation>Довжина лінії на площині, м</translation>
</message>
<message>
<source>The cuts</source>
<translation>Лінії поділу</translation>
</message>
<message>
<source>Point</source>
<translation>Точка</translation>
</message>
<message>
<source>{axis}, m</source>
<translation>{axis}, м</translation>
</message>
<message>
<source>Coordinates of the new corners</source>
<translation>Координати нових поворотних точок</translation>
</message>
<message>
<source>(signature)</source>
<translation>(підпис)</translation>
</message>
<message>
<source>(name)</source>
<translation>(ім’я та прізвище)</translation>
</message>
<message>
<source>(date)</source>
<translation>(дата)</translation>
</message>
<message>
<source>Certified land surveyor</source>
<translation>Сертифікований інженер-землевпорядник</translation>
</message>
<message>
<source>{area} ha</source>
<translation>{area} га</translation>
</message>
<message>
<source>Plane areas are in {crs}.</source>
<translation>Площі на площині обчислено в системі {crs}.</translation>
</message>
<message>
<source>The parcel is in degrees ({crs}), where corners cannot be rounded to centimetres. Under “Coordinate system” choose the one to divide it in.</source>
<translation>Координати ділянки задано в градусах ({crs}), тож їх не можна округлити до сантиметрів. У полі «Система координат» виберіть систему, у якій її ділити.</translation>
</message>
<message>
<source>The unit of {crs} is not the metre. Reproject the parcel to a system in metres.</source>
<translation>Одиниця системи {crs} — не метр. Перерахуйте ділянку в систему з координатами в метрах.</translation>
</message>
<message>
<source>The wanted area ends in about half a square metre, and the obtained one rounds to the other side of it: see “Obtained − wanted, m²”.</source>
<translation>Дробова частина потрібної площі близька до половини квадратного метра, і отримана площа округлюється в інший бік: див. стовпець «Отримана − потрібна, м²».</translation>
</message>
<message>
<source>With corners rounded to {step} m, the area misses the wanted square metre: see “Obtained − wanted, m²”.</source>
<translation>Якщо округлити координати до {step} м, площа не збігається з потрібною до квадратного метра: див. стовпець «Отримана − потрібна, м²».</translation>
</message>
<message>
<source>Fewer points will do beside the neighbours, since none may lie inside them.</source>
<translation>Біля суміжників придатних точок менше, бо жодна не може лежати в їхніх межах.</translation>
</message>
<message>
<source>The parts together differ from the parcel by {difference:+.2f} m², because the new corners are kept out of the neighbours.</source>
<translation>Сума площ нових ділянок відрізняється від площі поділеної на {difference:+.2f} м², бо нові точки не заходять у межі суміжників.</translation>
</message>
<message>
<source>The parts together differ from the parcel by {difference:+.2f} m², because no rounded corner lies near enough to a long side.</source>
<translation>Сума частин відрізняється від площі ділянки на {difference:+.2f} м², бо жодна точка з округленими координатами не лежить досить близько до довгої сторони.</translation>
</message>
<message>
<source>Rounded to 1 m², the parts do not add up to the rounded parcel, by {difference:+.0f} m²: each area is rounded on its own.</source>
<translation>Сума округлених до 1 м² частин відрізняється від округленої площі ділянки на {difference:+.0f} м²: кожну площу округлено окремо.</translation>
</message>
<message>
<source>If they must agree, list the shares in whole square metres under “Areas of the shares”.</source>
<translation>Якщо вони мають збігатися, задайте частки в цілих квадратних метрах у полі «Площі часток».</translation>
</message>
<message>
<source>Take 3 decimals to come closer.</source>
<translation>Щоб зменшити розбіжність, задайте 3 знаки після коми.</translation>
</message>
<message>
<source>If slivers of rounding over the neighbours are acceptable, untick “{label}” among the advanced parameters.</source>
<translation>Якщо накладання на суміжників у межах округлення прийнятні, зніміть позначку «{label}» у додаткових параметрах.</translation>
</message>
<message>
<source>Areas of the shares</source>
<translation>Площі часток</translation>
</message>
<message>
<source>In their order, between semicolons or a line each. Either areas: 2500; 0,25 га; 6 соток. Or fractions of the parcel: 1/3; 25 %. A number with no unit is square metres. What is left over is the last part.</source>
<translation>По порядку, через крапку з комою або по одній у рядку. Або площі: 2500; 0,25 га; 6 соток. Або дроби й відсотки: 1/3; 25 %. Число без одиниці — квадратні метри. Те, що залишиться, стане останньою ділянкою.</translation>
</message>
<message>
<source>Or a count of equal shares</source>
<translation>Або кількість рівних часток</translation>
</message>
<message>
<source>They take the whole parcel but its roads.</source>
<translation>Вони займають усю ділянку, крім доріг.</translation>
</message>
<message>
<source>Or a table of shares</source>
<translation>Або таблиця часток</translation>
</message>
<message>
<source>A row for each share, in the order of the cuts.</source>
<translation>По рядку на частку, у порядку ліній поділу.</translation>
</message>
<message>
<source>Field with the share's name</source>
<translation>Поле з назвою частки</translation>
</message>
<message>
<source>Such as its owner. Left empty, the parts are numbered.</source>
<translation>Наприклад, її власник. Якщо не задано, нові ділянки нумеруються.</translation>
</message>
<message>
<source>Field with the share's area</source>
<translation>Поле з площею частки</translation>
</message>
<message>
<source>A number, or text such as “0,2500”, “0,25 га”, “1/3” or “25 %”.</source>
<translation>Число або текст, як-от «0,2500», «0,25 га», «1/3» чи «25 %».</translation>
</message>
<message>
<source>Unit of the areas in the table</source>
<translation>Одиниця площ у таблиці</translation>
</message>
<message>
<source>Used where the value names no unit itself. A spreadsheet holds 25 % as the fraction 0.25.</source>
<translation>Діє там, де біля значення не вказано одиницю. Електронна таблиця зберігає 25 % як частку одиниці 0,25.</translation>
</message>
<message>
<source>Give the shares: their areas, a count of equal ones, or a table.</source>
<translation>Задайте частки: їхні площі, кількість рівних часток або таблицю.</translation>
</message>
<message>
<source>The shares are given in more than one way. Keep one of the areas, the count and the table, and clear the others.</source>
<translation>Частки задано кількома способами. Залиште щось одне: площі, кількість або таблицю.</translation>
</message>
<message>
<source>The list of shares is empty. Give at least one area.</source>
<translation>Перелік часток порожній. Вкажіть хоча б одну площу.</translation>
</message>
<message>
<source>There are {count} shares, and the limit is {limit}. Divide the field into blocks first.</source>
<translation>Часток: {count}, а можна щонайбільше {limit}. Спершу поділіть поле на масиви.</translation>
</message>
<message>
<source>The count of shares is {count}; give 2 or more.</source>
<translation>Кількість часток дорівнює {count}; вкажіть 2 або більше.</translation>
</message>
<message>
<source>It is not clear what area “{text}” is. Write its unit, га or м², after it, and put semicolons between the areas.</source>
<translation>Незрозуміло, яку площу означає «{text}». Допишіть одиницю, га або м², а площі розділяйте крапкою з комою.</translation>
</message>
<message>
<source>{name}: no area is given. Fill it in, or remove the row.</source>
<translation>{name}: площу не вказано. Впишіть її або вилучіть рядок.</translation>
</message>
<message>
<source>{name}: “{text}” is not an area or a fraction. Give one positive number for each share, such as 2500, 0,25 га, 6 соток, 1/3 or 25 %.</source>
<translation>{name}: «{text}» не є ні площею, ні дробом. Вкажіть по одному додатному числу на частку, наприклад 2500, 0,25 га, 6 соток, 1/3 або 25 %.</translation>
</message>
<message>
<source>{name}: “{text}” is under 1 m². If it is hectares, write га after it, and if it is a fraction, write it as 1/4 or 25 %. For a table, choose its unit.</source>
<translation>{name}: «{text}» менше за 1 м². Якщо це гектари, допишіть «га», а якщо дріб, напишіть 1/4 або 25 %. Для таблиці виберіть її одиницю.</translation>
</message>
<message>
<source>“{fraction}” is a fraction and “{area}” is read as an area, so it is not clear what the fraction is of. Give all the shares one way, or cut the areas off first and then divide the remainder. If a table's numbers are fractions too, choose that as its unit.</source>
<translation>«{fraction}» — це дріб, а «{area}» прочитано як площу, тож незрозуміло, від чого брати дріб. Задайте всі частки одним способом або спершу виділіть площі, а потім поділіть залишок. Якщо числа в таблиці теж є дробами, виберіть відповідну одиницю таблиці.</translation>
</message>
<message>
<source>The shares add up to {total:.6g} % of the parcel. Reduce them. Write a share that no decimal gives exactly as a fraction: 1/6, not 16,67 %.</source>
<translation>Сума часток — {total:.6g} % ділянки. Зменште їх. Частку, якої десятковий дріб не передає точно, пишіть звичайним: 1/6, а не 16,67 %.</translation>
</message>
<message>
<source>As per cent, the table's shares add up to only {total:.6g} %. A spreadsheet holds 25 % as 0.25: choose fractions as the table's unit.</source>
<translation>У відсотках сума часток таблиці — лише {total:.6g} %. Електронна таблиця зберігає 25 % як 0,25: виберіть одиницею таблиці частки одиниці.</translation>
</message>
<message>
<source>The shares add up to {total:.6g} % of the parcel, and the rest may be left over. To share all of it, write them as fractions: 1/3, not 33,3 %.</source>
<translation>Сума часток — {total:.6g} % ділянки, тож решта може лишитися нерозподіленою. Щоб розподілити все, пишіть звичайні дроби: 1/3, а не 33,3 %.</translation>
</message>
<message>
<source>Soils, to weight the areas by</source>
<translation>Ґрунти для зважування площ</translation>
</message>
<message>
<source>Polygons that cover the parcel. A share is then the sum of weight × area, as in conventional cadastral hectares.</source>
<translation>Полігони, що покривають ділянку. Тоді частка — це сума добутків ваги на площу, як в умовних кадастрових гектарах.</translation>
</message>
<message>
<source>Field with the weight</source>
<translation>Поле з вагою</translation>
</message>
<message>
<source>A factor: 1 for average land, 1.2 for better, 0 for a pond.</source>
<translation>Коефіцієнт: 1 для середніх земель, 1,2 для кращих, 0 для ставка.</translation>
</message>
<message>
<source>The soils cannot be laid over the parcel ({cause}). Run “Fix geometries” on them.</source>
<translation>Ґрунти не вдається накласти на ділянку ({cause}). Застосуйте до них інструмент «Виправити геометрії».</translation>
</message>
<message>
<source>On {area:.0f} m² of the parcel the weight is “{text}”. Give a number that is not negative; 0 is for ground that does not count.</source>
<translation>На {area:.0f} м² ділянки вага дорівнює «{text}». Вкажіть невід’ємне число; 0 — для земель, які не враховуються.</translation>
</message>
<message>
<source>The soils leave {area:.0f} m² of the parcel with no weight. Cover all of it, with the weight 0 for ground that does not count.</source>
<translation>Ґрунти залишають {area:.0f} м² ділянки без ваги. Покрийте її всю, а землям, які не враховуються, дайте вагу 0.</translation>
</message>
<message>
<source>The soils overlap on {area:.0f} m² of the parcel, which would count twice. Remove the overlaps; “Explicate parcels by land use” shows where they are.</source>
<translation>Ґрунти перекриваються на {area:.0f} м² ділянки, які було б враховано двічі. Усуньте перекриття; де вони, покаже «Скласти експлікацію угідь».</translation>
</message>
<message>
<source>The soils have narrow gaps or overlaps: {bare:.1f} m² of the parcel are not counted, and {doubled:.1f} m² are counted twice.</source>
<translation>Між контурами ґрунтів є вузькі щілини або перекриття: {bare:.1f} м² ділянки не враховано, а {doubled:.1f} м² враховано двічі.</translation>
</message>
<message>
<source>An empty row of the table is left out.</source>
<translation>Порожній рядок таблиці пропущено.</translation>
</message>
<message>
<source>These rows are taken for the table's heading, and get no land: {names}. If they are shares, give their areas.</source>
<translation>Ці рядки сприйнято як заголовок таблиці, і землі їм не виділено: {names}. Якщо це паї, вкажіть їхні площі.</translation>
</message>
<message>
<source>The table's first row is taken for its titles.</source>
<translation>Перший рядок таблиці прочитано як заголовки стовпців.</translation>
</message>
<message>
<source>Rows 1 to {last} are taken for the table's heading.</source>
<translation>Рядки з 1 по {last} сприйнято як шапку таблиці.</translation>
</message>
<message>
<source>The column “{title}” is in a unit that is not read here. Give its areas in hectares or square metres, and correct its title.</source>
<translation>Стовпець «{title}» подано в одиниці, яку тут не читають. Подайте площі в гектарах або квадратних метрах і виправте заголовок.</translation>
</message>
<message>
<source>The column “{title}” is read in ares of 100 m², as its title says, and not in the unit that is chosen.</source>
<translation>Стовпець «{title}» прочитано в сотках по 100 м², як сказано в його заголовку, а не у вибраній одиниці.</translation>
</message>
<message>
<source>The column “{title}” is read as “{unit}”, though its title names another unit. Check “Unit of the areas in the table”.</source>
<translation>Стовпець «{title}» прочитано в одиниці «{unit}», хоча в його заголовку названо іншу. Перевірте параметр «Одиниця площ у таблиці».</translation>
</message>
<message>
<source>The column “{title}” is read as per cent of the parcel.</source>
<translation>Стовпець «{title}» прочитано як відсотки від ділянки.</translation>
</message>
<message>
<source>The column “{title}” is read as per cent of the parcel, as its title says, and not in the unit that is chosen. If it holds areas, correct its title.</source>
<translation>Стовпець «{title}» прочитано як відсотки від ділянки, згідно з його назвою, а не у вибраній одиниці. Якщо в ньому площі, виправте назву.</translation>
</message>
<message>
<source>Row {number}, “{cells}”, is taken for the numbers of the columns, and gets no land.</source>
<translation>Рядок {number}, «{cells}», сприйнято як номери стовпців, і землі він не отримує.</translation>
</message>
<message>
<source>Row {number}, “{label}”, breaks down the area of another row, so that land would be given twice. Keep one row for each share, and remove the others.</source>
<translation>Рядок {number}, «{label}», розписує площу іншого рядка, тож цю землю було б виділено двічі. Залиште по одному рядку на частку, а решту вилучіть.</translation>
</message>
<message>
<source>Row {number} has a date for its share. A spreadsheet turns 1/3 into a date: give the column the format Text, and type the shares again.</source>
<translation>У рядку {number} замість частки стоїть дата. Електронна таблиця перетворює 1/3 на дату: задайте стовпцю формат «Текстовий» і введіть частки знову.</translation>
</message>
<message>
<source>Row {number}: “{text}” under the title “{title}” may be an area or a fraction of the parcel. Write an area as a decimal number. For fractions, take the unit out of the title.</source>
<translation>Рядок {number}: «{text}» у стовпці «{title}» може бути і площею, і часткою ділянки. Площу запишіть десятковим числом. Якщо це частки, вилучіть одиницю з назви стовпця.</translation>
</message>
<message>
<source>Row {number}: in “{text}” the mark may part either thousands or decimals. Write square metres as 15000 or 15,5. If they are hectares, choose them as the table's unit.</source>
<translation>Рядок {number}: у «{text}» знак може відділяти і тисячі, і дробову частину. Пишіть квадратні метри як 15000 або 15,5. Якщо це гектари, виберіть їх одиницею таблиці.</translation>
</message>
<message>
<source>Share {number}</source>
<translation>Частка {number}</translation>
</message>
<message>
<source>The table's row of totals is left out: “{label}”.</source>
<translation>Підсумковий рядок таблиці пропущено: «{label}».</translation>
</message>
<message>
<source>Row {number}, “{label}”, is taken for a total, and gets no land. If it is a share, begin its name with another word.</source>
<translation>Рядок {number}, «{label}», сприйнято як підсумок, і землі він не отримує. Якщо це частка, почніть її назву з іншого слова.</translation>
</message>
<message>
<source>Row {number}, “{name}”, is the sum of the rows next to it, and is cut as a share. If it is their total, remove it or call it “Total”.</source>
<translation>Рядок {number}, «{name}», дорівнює сумі сусідніх рядків, і його виділено як частку. Якщо це їхній підсумок, вилучіть його або назвіть «Усього».</translation>
</message>
<message>
<source>Row {number}, “{name}”, begins like a total but is not the sum of the rows next to it, and is cut as a share. If it is their total, remove it or call it “Total”.</source>
<translation>Рядок {number}, «{name}», починається як підсумок, але не дорівнює сумі сусідніх рядків, і його виділено як частку. Якщо це їхній підсумок, вилучіть його або назвіть «Усього».</translation>
</message>
<message>
<source>Row {number}, “{label}”, gives a total of {total:.6g} %, but its rows add up to {sum:.6g} %. It gets no land.</source>
<translation>У рядку {number}, «{label}», підсумок становить {total:.6g} %, а сума його рядків — {sum:.6g} %. Землю на нього не виділено.</translation>
</message>
<message>
<source>Row {number}, “{label}”, gives a total of {total} m², but its rows add up to {sum} m². It gets no land.</source>
<translation>Рядок {number}, «{label}», подає підсумок {total} м², але сума його рядків — {sum} м². Землі він не отримує.</translation>
</message>
<message>
<source>Explicate parcels by land use</source>
<translation>Скласти експлікацію угідь</translation>
</message>
<message>
<source>Gives the area of each land use within each parcel, rounded so that the rows add up to the parcel's area.</source>
<translation>Обчислює площі угідь у кожній ділянці та ув’язує їх так, щоб сума округлених площ дорівнювала площі ділянки.</translation>
</message>
<message>
<source>Restrictions, soils or any other polygons may take the place of land uses.</source>
<translation>Замість угідь можна взяти обмеження, ґрунти або будь-які інші полігони.</translation>
</message>
<message>
<source>Ground that nothing covers is a row of its own, and so is ground where classes overlap. A sliver under 3 cm wide that comes to 0.0000 ha has no row, and the log counts it. An invalid parcel has one row with NULL areas.</source>
<translation>Не покрита угіддями частина ділянки має окремий рядок, як і частина, де класи перекриваються. Смужка, вужча за 3 см, на яку припадає 0,0000 га, рядка не має; кількість таких смужок подано в журналі. Ділянка з некоректною геометрією має один рядок із площами NULL.</translation>
</message>
<message>
<source>Field with the parcel's name</source>
<translation>Поле з назвою ділянки</translation>
</message>
<message>
<source>Such as the cadastral number.</source>
<translation>Наприклад, кадастровий номер.</translation>
</message>
<message>
<source>Land uses or other parts</source>
<translation>Угіддя або інші контури</translation>
</message>
<message>
<source>Polygons such as land uses, restrictions or soils, in any coordinate system.</source>
<translation>Полігони угідь, обмежень, ґрунтів тощо в будь-якій системі координат.</translation>
</message>
<message>
<source>Field with the class</source>
<translation>Поле з видом угідь (класом)</translation>
</message>
<message>
<source>Polygons with the same value make one row of a parcel.</source>
<translation>Полігони з однаковим значенням об’єднуються в один рядок експлікації ділянки.</translation>
</message>
<message>
<source>The rows add up to the parcel's area of this kind, as “Compute parcel areas” gives it.</source>
<translation>Сума рядків дорівнює площі ділянки цього виду, яку дає інструмент «Обчислити площі ділянок».</translation>
</message>
<message>
<source>Explication</source>
<translation>Експлікація</translation>
</message>
<message>
<source>A table with a row for each class in each parcel.</source>
<translation>Таблиця з рядком для кожного класу в кожній ділянці.</translation>
</message>
<message>
<source>Pieces of the parcels</source>
<translation>Частини ділянок</translation>
</message>
<message>
<source>The same rows as polygons, in the parcels' coordinate system.</source>
<translation>Ті самі рядки у вигляді полігонів у системі координат ділянок.</translation>
</message>
<message>
<source>Report: explication</source>
<translation>Звіт: експлікація</translation>
</message>
<message>
<source>The totals by class and each parcel's table, to print.</source>
<translation>Підсумки за класами й таблиця кожної ділянки для друку.</translation>
</message>
<message>
<source>the parcel's name</source>
<translation>назва ділянки</translation>
</message>
<message>
<source>Class</source>
<translation>Клас</translation>
</message>
<message>
<source>the land use or other class</source>
<translation>угіддя або інший клас</translation>
</message>
<message>
<source>Exact area, m²</source>
<translation>Точна площа, м²</translation>
</message>
<message>
<source>the exact area, m²</source>
<translation>точна площа, м²</translation>
</message>
<message>
<source>the area in hectares to 0.0001, balanced to add up to the parcel</source>
<translation>площа в гектарах до 0,0001, ув’язана з площею ділянки</translation>
</message>
<message>
<source>Balanced area, ha</source>
<translation>Ув’язана площа, га</translation>
</message>
<message>
<source>how many classes lie on this ground: 0 in a gap, 2 or more in an overlap</source>
<translation>скільки класів на цій частині: 0 — не покрита, 2 і більше — перекриття</translation>
</message>
<message>
<source>Classes on this ground</source>
<translation>Класів на цій частині</translation>
</message>
<message>
<source>why a value is missing, or what to check</source>
<translation>чому немає значення або що перевірити</translation>
</message>
<message>
<source>Note on the explication</source>
<translation>Примітка до експлікації</translation>
</message>
<message>
<source>Parcels measured</source>
<translation>Обчислено ділянок</translation>
</message>
<message>
<source>Parcels without a result</source>
<translation>Ділянок без результату</translation>
</message>
<message>
<source>Total area, ha</source>
<translation>Загальна площа, га</translation>
</message>
<message>
<source>Not covered, ha</source>
<translation>Не покрито, га</translation>
</message>
<message>
<source>Under several classes, ha</source>
<translation>Під кількома класами, га</translation>
</message>
<message>
<source>For the layer that cut the parcel: {origin}</source>
<translation>Щодо шару, яким розрізано ділянку: {origin}</translation>
</message>
<message>
<source>No result: a side jumps across the map's edge.</source>
<translation>Немає результату: сторона перетинає лінію розриву проєкції.</translation>
</message>
<message>
<source>No result: too wide for one zone.</source>
<translation>Немає результату: об’єкт заширокий для однієї зони.</translation>
</message>
<message>
<source>Parcels are named by the field {field}.</source>
<translation>Назви ділянок узято з поля {field}.</translation>
</message>
<message>
<source>The name is repeated, so the parcel's number is added in brackets.</source>
<translation>Назва повторюється, тому в дужках додано порядковий номер ділянки.</translation>
</message>
<message>
<source>Land parcels: {count}</source>
<translation>Земельних ділянок: {count}</translation>
</message>
<message>
<source>Totals by class</source>
<translation>Підсумки за класами</translation>
</message>
<message>
<source>Parcels that have no result and are in no total: {count}.</source>
<translation>Ділянок без результату, які не ввійшли до підсумків: {count}.</translation>
</message>
<message>
<source>The totals in hectares are the sums of the parcels' rounded rows.</source>
<translation>Підсумки в гектарах — це суми округлених рядків ділянок.</translation>
</message>
<message>
<source>No land use or other part lies on any parcel. Check that both layers have their true coordinate systems.</source>
<translation>На жодну ділянку не потрапляє жодне угіддя чи інший контур. Перевірте, чи обом шарам призначено правильні системи координат.</translation>
</message>
<message>
<source>A polygon's area in m² on the ellipsoid of its datum, with geodesic sides, whatever the project's settings. NULL for an empty or self-crossing one.</source>
<translation>Площа полігона в м² на еліпсоїді його системи координат, незалежно від налаштувань проєкту; сторони вважаються геодезичними лініями. NULL для порожнього полігона або полігона із самоперетином.</translation>
</message>
<message>
<source>a polygon</source>
<translation>полігон</translation>
</message>
<message>
<source>The height is given both as a number and as a field. Clear one of them.</source>
<translation>Висоту задано і числом, і полем. Залиште щось одне.</translation>
</message>
<message>
<source>The height is {value:g}; give metres from {lowest} to {highest}.</source>
<translation>Задано висоту {value:g}; вкажіть метри від {lowest} до {highest}.</translation>
</message>
<message>
<source>The height is empty, or not a possible number of metres.</source>
<translation>Висоту не вказано, або таке число метрів неможливе.</translation>
</message>
<message>
<source>Compute parcel areas</source>
<translation>Обчислити площі ділянок</translation>
</message>
<message>
<source>Gives each parcel's plane area, its area on the ellipsoid, and the area's error.</source>
<translation>Обчислює для кожної ділянки площу на площині, площу на еліпсоїді та СКП площі.</translation>
</message>
<message>
<source>These fields are added when the parameters that they need are given:</source>
<translation>Ці поля додаються, якщо задано потрібні для них параметри:</translation>
</message>
<message>
<source>The plane and the ellipsoid are those of the layer's coordinate system; the project's settings play no part. If the layer is in degrees, the plane is that of each parcel's own 6° zone.</source>
<translation>Площину й еліпсоїд визначає система координат шару; налаштування проєкту на результат не впливають. Для шару в градусах береться площина тієї 6° зони, де лежить ділянка.</translation>
</message>
<message>
<source>The exact method errs by under 0.01 m² for a parcel of up to 9000 ha. A self-crossing or empty polygon is kept with NULL areas and is left out of the totals. QGIS's “Check validity” shows where it crosses.</source>
<translation>Похибка строгого способу менша за 0,01 м² для ділянки до 9000 га. Порожній полігон або полігон із самоперетином лишається з площами NULL і до підсумків не входить. Місце самоперетину покаже інструмент QGIS «Перевірка коректності».</translation>
</message>
<message>
<source>A layer with no coordinate system is taken to be in metres. It gets the plane area and its error, and NULL for all that needs the ellipsoid.</source>
<translation>Координати шару без системи вважаються метрами. Для нього обчислюються площа на площині та її СКП, а все, що потребує еліпсоїда, лишається NULL.</translation>
</message>
<message>
<source>RMS error of a boundary point, m</source>
<translation>СКП поворотної точки межі, м</translation>
</message>
<message>
<source>The error of a point's position, both axes together. The area's RMS error is computed from it.</source>
<translation>Середня квадратична похибка положення точки за обома осями разом. За нею обчислюється СКП площі.</translation>
</message>
<message>
<source>The same parcels with the new fields.</source>
<translation>Ті самі ділянки з новими полями.</translation>
</message>
<message>
<source>Parcel areas</source>
<translation>Площі ділянок</translation>
</message>
<message>
<source>the correction, area_ell − area_grid, m²</source>
<translation>поправка area_ell − area_grid, м²</translation>
</message>
<message>
<source>Correction, m²</source>
<translation>Поправка, м²</translation>
</message>
<message>
<source>the same two areas in hectares, to 0.0001</source>
<translation>ті самі дві площі в гектарах до 0,0001</translation>
</message>
<message>
<source>Plane area, ha</source>
<translation>Площа на площині, га</translation>
</message>
<message>
<source>Geodetic area, ha</source>
<translation>Площа на еліпсоїді, га</translation>
</message>
<message>
<source>the perimeter on the ellipsoid, with the holes, m</source>
<translation>периметр на еліпсоїді разом із внутрішніми контурами, м</translation>
</message>
<message>
<source>Geodetic perimeter, m</source>
<translation>Периметр на еліпсоїді, м</translation>
</message>
<message>
<source>the area by the method “Plane, with densified sides”, in m² and in hectares</source>
<translation>площа за способом «На площині, зі згущенням сторін», у м² і гектарах</translation>
</message>
<message>
<source>Densified plane area, m²</source>
<translation>Площа зі згущенням сторін, м²</translation>
</message>
<message>
<source>Densified plane area, ha</source>
<translation>Площа зі згущенням сторін, га</translation>
</message>
<message>
<source>the area's RMS error, m²</source>
<translation>середня квадратична похибка (СКП) площі, м²</translation>
</message>
<message>
<source>RMS error of the area, m²</source>
<translation>СКП площі, м²</translation>
</message>
<message>
<source>the area at the given height, m²</source>
<translation>площа на заданій висоті, м²</translation>
</message>
<message>
<source>Area at the height, m²</source>
<translation>Площа на висоті, м²</translation>
</message>
<message>
<source>the recorded area, m²</source>
<translation>площа за документом, м²</translation>
</message>
<message>
<source>Recorded area, m²</source>
<translation>Площа за документом, м²</translation>
</message>
<message>
<source>each computed area minus the recorded one, m²</source>
<translation>кожна з обчислених площ мінус площа за документом, м²</translation>
</message>
<message>
<source>Plane − recorded, m²</source>
<translation>Розбіжність на площині, м²</translation>
</message>
<message>
<source>Geodetic − recorded, m²</source>
<translation>Розбіжність на еліпсоїді, м²</translation>
</message>
<message>
<source>whether that difference exceeds the tolerance</source>
<translation>чи перевищує ця розбіжність допустиму</translation>
</message>
<message>
<source>Plane: beyond tolerance</source>
<translation>Поза допуском на площині</translation>
</message>
<message>
<source>Geodetic: beyond tolerance</source>
<translation>Поза допуском на еліпсоїді</translation>
</message>
<message>
<source>Note on the area</source>
<translation>Примітка до площі</translation>
</message>
<message>
<source>Field with the recorded area</source>
<translation>Поле з площею за документом</translation>
</message>
<message>
<source>A number, or text such as “0,2500” or “0,25 га”, to compare with the computed areas.</source>
<translation>Число або текст на зразок «0,2500» чи «0,25 га» для порівняння з обчисленими площами.</translation>
</message>
<message>
<source>Unit of the recorded area</source>
<translation>Одиниця площі за документом</translation>
</message>
<message>
<source>Tolerance, in RMS errors of the area</source>
<translation>Допустима розбіжність (кратність СКП площі)</translation>
</message>
<message>
<source>A parcel is flagged if its area differs from the recorded one by more than the area's RMS error times this number. It needs “RMS error of a boundary point, m”.</source>
<translation>Ділянку буде позначено, якщо розбіжність із документом більша за СКП площі, помножену на це число. Потрібно задати «СКП поворотної точки межі, м».</translation>
</message>
<message>
<source>Mean height above the ellipsoid, m</source>
<translation>Середня висота над еліпсоїдом, м</translation>
</message>
<message>
<source>One height for all parcels. Their areas at that height are added.</source>
<translation>Одна геодезична висота для всіх ділянок. Буде додано їхні площі на цій висоті.</translation>
</message>
<message>
<source>Or a field with the height</source>
<translation>Або поле з висотою</translation>
</message>
<message>
<source>Each parcel's own mean height in metres.</source>
<translation>Середня геодезична висота кожної ділянки в метрах.</translation>
</message>
<message>
<source>Sides between vertices</source>
<translation>Сторони між вершинами</translation>
</message>
<message>
<source>A boundary between marks is a geodesic. Take straight sides for a map sheet's frame.</source>
<translation>Межа між межовими знаками — геодезична лінія. Для рамки аркуша карти виберіть прямі сторони.</translation>
</message>
<message>
<source>Geodesics</source>
<translation>Геодезичні лінії</translation>
</message>
<message>
<source>Straight in the layer's coordinate system</source>
<translation>Прямі в системі координат шару</translation>
</message>
<message>
<source>Method</source>
<translation>Спосіб</translation>
</message>
<message>
<source>All but the exact one are Radov and Kosogova's, for checking hand computations.</source>
<translation>Усі способи, крім строгого, запропонували Радов і Косогова; вони призначені для перевірки ручних обчислень.</translation>
</message>
<message>
<source>Exact</source>
<translation>Строгий</translation>
</message>
<message>
<source>Scale-corrected vertices</source>
<translation>Вершини з поправкою за масштаб</translation>
</message>
<message>
<source>Simpson's rule</source>
<translation>Формула Сімпсона</translation>
</message>
<message>
<source>Plane, with densified sides</source>
<translation>На площині, зі згущенням сторін</translation>
</message>
<message>
<source>Steps on a side</source>
<translation>Кількість кроків на стороні</translation>
</message>
<message>
<source>Into how many equal steps Radov and Kosogova's methods cut each side. Simpson's rule needs an even number.</source>
<translation>На скільки рівних кроків ділити кожну сторону у способах Радова і Косогової. Формула Сімпсона потребує парної кількості.</translation>
</message>
<message>
<source>Total plane area, m²</source>
<translation>Загальна площа на площині, м²</translation>
</message>
<message>
<source>Total area on the ellipsoid, m²</source>
<translation>Загальна площа на еліпсоїді, м²</translation>
</message>
<message>
<source>Total correction, m²</source>
<translation>Загальна поправка, м²</translation>
</message>
<message>
<source>Total area at the height, m²</source>
<translation>Загальна площа на заданій висоті, м²</translation>
</message>
<message>
<source>Plane areas beyond the tolerance</source>
<translation>Площ на площині поза допуском</translation>
</message>
<message>
<source>Ellipsoidal areas beyond the tolerance</source>
<translation>Площ на еліпсоїді поза допуском</translation>
</message>
<message>
<source>Total plane area with densified sides, m²</source>
<translation>Загальна площа на площині зі згущенням сторін, м²</translation>
</message>
<message>
<source>The tolerance is {value:g}; give a positive number, such as 2.</source>
<translation>Задано допуск {value:g}; вкажіть додатне число, наприклад 2.</translation>
</message>
<message>
<source>The differences from the recorded areas are not judged against a tolerance. For that, give “RMS error of a boundary point, m”.</source>
<translation>Розбіжності з площами за документом не порівняно з допустимими. Для цього задайте «СКП поворотної точки межі, м».</translation>
</message>
<message>
<source>No area with densified sides: too wide for one zone.</source>
<translation>Немає площі зі згущенням сторін: ділянка заширока для однієї зони.</translation>
</message>
<message>
<source>the numbers of the ring, the side and the step</source>
<translation>номери контуру, сторони та кроку</translation>
</message>
<message>
<source>Ring's number</source>
<translation>Номер контуру</translation>
</message>
<message>
<source>Side's number</source>
<translation>Номер сторони</translation>
</message>
<message>
<source>Step's number</source>
<translation>Номер кроку</translation>
</message>
<message>
<source>latitude and longitude, °</source>
<translation>широта й довгота, °</translation>
</message>
<message>
<source>Latitude, °</source>
<translation>Широта, °</translation>
</message>
<message>
<source>Longitude, °</source>
<translation>Довгота, °</translation>
</message>
<message>
<source>the central meridian, °</source>
<translation>осьовий меридіан, °</translation>
</message>
<message>
<source>Central meridian, °</source>
<translation>Осьовий меридіан, °</translation>
</message>
<message>
<source>the mean radius of curvature R, m</source>
<translation>середній радіус кривини R, м</translation>
</message>
<message>
<source>Mean radius, m</source>
<translation>Середній радіус кривини, м</translation>
</message>
<message>
<source>X from the equator and y from the central meridian, m</source>
<translation>X від екватора та y від осьового меридіана, м</translation>
</message>
<message>
<source>X from the equator, m</source>
<translation>X від екватора, м</translation>
</message>
<message>
<source>y from the meridian, m</source>
<translation>y від осьового меридіана, м</translation>
</message>
<message>
<source>the arc η from the central meridian, °</source>
<translation>дуга η від осьового меридіана, °</translation>
</message>
<message>
<source>Arc from the meridian η, °</source>
<translation>Дуга від меридіана η, °</translation>
</message>
<message>
<source>the corrected ordinate y·η/tan η, m</source>
<translation>виправлена ордината y·η/tg η, м</translation>
</message>
<message>
<source>Corrected y, m</source>
<translation>Виправлена ордината y, м</translation>
</message>
<message>
<source>the strip's area on the plane, m²</source>
<translation>площа смуги на площині, м²</translation>
</message>
<message>
<source>Plane strip, m²</source>
<translation>Смуга на площині, м²</translation>
</message>
<message>
<source>the strip's area by the corrected ordinates, m²</source>
<translation>площа смуги за виправленими ординатами, м²</translation>
</message>
<message>
<source>Corrected strip, m²</source>
<translation>Виправлена смуга, м²</translation>
</message>
<message>
<source>the area of two strips by Simpson's rule, m²</source>
<translation>площа двох смуг за формулою Сімпсона, м²</translation>
</message>
<message>
<source>Simpson's strip, m²</source>
<translation>Смуга за Сімпсоном, м²</translation>
</message>
<message>
<source>The ends of the steps on each side, with the values of a hand computation.</source>
<translation>Кінці кроків на кожній стороні з величинами для ручного обчислення.</translation>
</message>
<message>
<source>Intermediate points</source>
<translation>Проміжні точки</translation>
</message>
<message>
<source>The layer “Intermediate points” is for checking a hand computation. Its strips add up to the parcel's area by each of Radov and Kosogova's methods.</source>
<translation>Шар «Проміжні точки» призначено для перевірки ручних обчислень. Суми площ його смуг дають площу ділянки за кожним зі способів Радова і Косогової.</translation>
</message>
<message>
<source>Intermediate points are on the Gauss-Krüger plane with scale 1 on the meridian {meridian:.10g}°.</source>
<translation>Проміжні точки обчислено на площині Гаусса-Крюгера з частковим масштабом довжин 1 на меридіані {meridian:.10g}°.</translation>
</message>
<message>
<source>Intermediate points are on the Gauss-Krüger plane of each parcel's own 6° zone.</source>
<translation>Проміжні точки обчислено на площині Гаусса-Крюгера тієї 6° зони, де лежить кожна ділянка.</translation>
</message>
<message>
<source>The parcels have no known coordinate system, so their sides have no intermediate points. Assign their system, or skip that output.</source>
<translation>Система координат ділянок невідома, тому проміжних точок на їхніх сторонах обчислити не можна. Призначте систему координат або пропустіть цей результат.</translation>
</message>
<message>
<source>No intermediate points: the parcel has arcs.</source>
<translation>Немає проміжних точок: межа ділянки має дуги.</translation>
</message>
<message>
<source>On the plane</source>
<translation>На площині</translation>
</message>
<message>
<source>On the ellipsoid</source>
<translation>На еліпсоїді</translation>
</message>
<message>
<source>Kind of area</source>
<translation>Вид площі</translation>
</message>
<message>
<source>The parcels have no known coordinate system, so they have no area on the ellipsoid. Assign their system, or choose the area on the plane.</source>
<translation>Система координат ділянок невідома, тому площі на еліпсоїді вони не мають. Призначте їм систему або виберіть площу на площині.</translation>
</message>
<message>
<source>Plane areas are in each parcel's own 6° zone.</source>
<translation>Площі на площині обчислено в тій 6° зоні, де лежить кожна ділянка.</translation>
</message>
<message>
<source>local system</source>
<translation>місцева система</translation>
</message>
<message>
<source>Areas are on the ellipsoid of {datum}.</source>
<translation>Площі обчислено на еліпсоїді системи {datum}.</translation>
</message>
<message>
<source>Solve the direct geodetic problem</source>
<translation>Розв’язати пряму геодезичну задачу</translation>
</message>
<message>
<source>Finds new points from azimuths and distances, on the layer's own ellipsoid.</source>
<translation>Знаходить нові точки за азимутами й відстанями на еліпсоїді шару.</translation>
</message>
<message>
<source>Azimuths are from true north, not grid bearings: numbers, or text such as 47°50′00″ or 47 50 00,0. Distances are metres on the ellipsoid.</source>
<translation>Азимути відлічуються від напрямку меридіана; це не дирекційні кути. Їх задають числами або текстом на зразок 47°50′00″ чи 47 50 00,0. Відстані — у метрах на еліпсоїді.</translation>
</message>
<message>
<source>The rigorous method is good to 0.001 mm at any distance. The method “Auxiliary point” serves up to 60 km, and adds two fields:</source>
<translation>Похибка строгого способу — до 0,001 мм на будь-якій відстані. «Спосіб допоміжної точки» придатний до 60 км і додає два поля:</translation>
</message>
<message>
<source>Starting points</source>
<translation>Початкові точки</translation>
</message>
<message>
<source>Points in any coordinate system.</source>
<translation>Точки в будь-якій системі координат.</translation>
</message>
<message>
<source>Field with the azimuth</source>
<translation>Поле з азимутом</translation>
</message>
<message>
<source>Degrees from true north.</source>
<translation>Градуси від напрямку меридіана.</translation>
</message>
<message>
<source>Field with the distance</source>
<translation>Поле з відстанню</translation>
</message>
<message>
<source>Metres on the ellipsoid.</source>
<translation>Метри на еліпсоїді.</translation>
</message>
<message>
<source>The classical method is for checking hand computations.</source>
<translation>Класичний спосіб потрібен для перевірки ручних обчислень.</translation>
</message>
<message>
<source>Rigorous</source>
<translation>Строгий</translation>
</message>
<message>
<source>Auxiliary point</source>
<translation>Спосіб допоміжної точки</translation>
</message>
<message>
<source>New points</source>
<translation>Нові точки</translation>
</message>
<message>
<source>In the layer's coordinate system.</source>
<translation>У системі координат шару.</translation>
</message>
<message>
<source>The geodesic from each start to its new point, with a vertex every kilometre. A line over 500 km long gets 500 equal steps.</source>
<translation>Геодезична лінія від початкової точки до нової, з вершиною через кожен кілометр. Лінію, довшу за 500 км, поділено на 500 рівних відрізків.</translation>
</message>
<message>
<source>Geodesic lines</source>
<translation>Геодезичні лінії</translation>
</message>
<message>
<source>Computed on the ellipsoid of {datum}.</source>
<translation>Обчислено на еліпсоїді системи {datum}.</translation>
</message>
<message>
<source>Azimuths are taken from true north, not as grid bearings.</source>
<translation>Кути прочитано як азимути від напрямку меридіана, а не як дирекційні кути.</translation>
</message>
<message>
<source>No geometry: the new point lies beyond what the layer's projection can show.</source>
<translation>Немає геометрії: нова точка лежить поза областю визначення проєкції шару.</translation>
</message>
<message>
<source>the new point's latitude and longitude, °</source>
<translation>широта й довгота нової точки, °</translation>
</message>
<message>
<source>New point's latitude, °</source>
<translation>Широта нової точки, °</translation>
</message>
<message>
<source>New point's longitude, °</source>
<translation>Довгота нової точки, °</translation>
</message>
<message>
<source>the azimuth from the new point back to the start, °</source>
<translation>обернений азимут, з нової точки на початкову, °</translation>
</message>
<message>
<source>Back azimuth, °</source>
<translation>Обернений азимут, °</translation>
</message>
<message>
<source>the distance from the rigorous point, m</source>
<translation>відстань до точки, знайденої строгим способом, м</translation>
</message>
<message>
<source>Method's error in position, m</source>
<translation>Похибка способу в положенні, м</translation>
</message>
<message>
<source>the back azimuth less the rigorous one, ″</source>
<translation>обернений азимут мінус строгий, ″</translation>
</message>
<message>
<source>Method's error in back azimuth, ″</source>
<translation>Похибка способу в оберненому азимуті, ″</translation>
</message>
<message>
<source>No result: the azimuth is empty, or not an angle up to 360°.</source>
<translation>Немає результату: азимут порожній або не є кутом до 360°.</translation>
</message>
<message>
<source>No result: the distance is empty, negative or over 100 000 km.</source>
<translation>Немає результату: відстань порожня, від’ємна або більша за 100 000 км.</translation>
</message>
<message>
<source>Ellipsoid calculator</source>
<translation>Калькулятор еліпсоїда</translation>
</message>
<message>
<source>Gives an ellipsoid's parameters, and its radii and arcs at a latitude.</source>
<translation>Обчислює параметри еліпсоїда, його радіуси кривини й дуги на заданій широті.</translation>
</message>
<message>
<source>The meridian arc runs from the equator, or from “Second latitude” if that is given. “Span of longitude” adds the arc of the parallel. Give both to get the area of the trapezoid.</source>
<translation>Дуга меридіана відлічується від екватора, а якщо заповнено поле «Друга широта» — від неї. «Різниця довгот» додає дугу паралелі. Щоб отримати площу трапеції, заповніть обидва поля.</translation>
</message>
<message>
<source>Outputs are metres, m² and degrees, good to the last digit shown; textbooks' series give arcs up to 12 mm shorter. The report shows each formula and intermediate value.</source>
<translation>Результати подано в метрах, м² і градусах, правильно до останньої цифри. Ряди з підручників дають дуги, коротші щонайбільше на 12 мм. У звіті є кожна формула та проміжне значення.</translation>
</message>
<message>
<source>Latitude</source>
<translation>Широта</translation>
</message>
<message>
<source>As 48°30′, 48 30 00 or 48,5.</source>
<translation>Наприклад, 48°30′, 48 30 00 або 48,5.</translation>
</message>
<message>
<source>Second latitude</source>
<translation>Друга широта</translation>
</message>
<message>
<source>For an arc or a trapezoid between the two.</source>
<translation>Для дуги або трапеції між двома широтами.</translation>
</message>
<message>
<source>Span of longitude</source>
<translation>Різниця довгот</translation>
</message>
<message>
<source>As 0°30′ or 0,5.</source>
<translation>Наприклад, 0°30′ або 0,5.</translation>
</message>
<message>
<source>Report: ellipsoid calculator</source>
<translation>Звіт: калькулятор еліпсоїда</translation>
</message>
<message>
<source>A printable sheet with each intermediate value.</source>
<translation>Хід обчислення для друку з усіма проміжними значеннями.</translation>
</message>
<message>
<source>The span of longitude is {value:g}°; it must be over 0° and up to 360°.</source>
<translation>Задано різницю довгот {value:g}°; вона має бути більшою за 0° і не більшою за 360°.</translation>
</message>
<message>
<source>The ellipsoid of {datum}</source>
<translation>Еліпсоїд системи {datum}</translation>
</message>
<message>
<source>Parameters</source>
<translation>Параметри</translation>
</message>
<message>
<source>At the latitude</source>
<translation>На заданій широті</translation>
</message>
<message>
<source>At the second latitude</source>
<translation>На другій широті</translation>
</message>
<message>
<source>Arcs and area</source>
<translation>Дуги та площа</translation>
</message>
<message>
<source>Semimajor axis, m</source>
<translation>Велика піввісь, м</translation>
</message>
<message>
<source>Flattening</source>
<translation>Стиснення</translation>
</message>
<message>
<source>Inverse flattening</source>
<translation>Обернене стиснення</translation>
</message>
<message>
<source>Semiminor axis, m</source>
<translation>Мала піввісь, м</translation>
</message>
<message>
<source>Eccentricity squared</source>
<translation>Квадрат ексцентриситету</translation>
</message>
<message>
<source>Second eccentricity squared</source>
<translation>Квадрат другого ексцентриситету</translation>
</message>
<message>
<source>Linear eccentricity, m</source>
<translation>Лінійний ексцентриситет, м</translation>
</message>
<message>
<source>Polar radius of curvature, m</source>
<translation>Полярний радіус кривини, м</translation>
</message>
<message>
<source>Radius of the meridian, m</source>
<translation>Радіус кривини меридіана, м</translation>
</message>
<message>
<source>Radius of the prime vertical, m</source>
<translation>Радіус кривини першого вертикала, м</translation>
</message>
<message>
<source>Geocentric latitude</source>
<translation>Геоцентрична широта</translation>
</message>
<message>
<source>Reduced latitude</source>
<translation>Приведена широта</translation>
</message>
<message>
<source>x in the meridian's plane, m</source>
<translation>x у площині меридіана, м</translation>
</message>
<message>
<source>y in the meridian's plane, m</source>
<translation>y у площині меридіана, м</translation>
</message>
<message>
<source>Radius vector, m</source>
<translation>Радіус-вектор, м</translation>
</message>
<message>
<source>Meridian arc from the equator, m</source>
<translation>Дуга меридіана від екватора, м</translation>
</message>
<message>
<source>Meridian arc, m</source>
<translation>Дуга меридіана, м</translation>
</message>
<message>
<source>The same in radians</source>
<translation>Те саме в радіанах</translation>
</message>
<message>
<source>Arc of the parallel, m</source>
<translation>Дуга паралелі, м</translation>
</message>
<message>
<source>Arc of the second parallel, m</source>
<translation>Дуга другої паралелі, м</translation>
</message>
<message>
<source>Area of the trapezoid, m²</source>
<translation>Площа трапеції, м²</translation>
</message>
<message>
<source>Degrees from 47°50′00″, 47 50 00,0, 47-50-00 or 47,8333, with a sign or a hemisphere. A rhumb, such as S47-15-00W, gives its bearing.</source>
<translation>Градуси з 47°50′00″, 47 50 00,0, 47-50-00 або 47,8333, зі знаком чи півкулею. Румб, як-от ПдЗх 47°15′, дає дирекційний кут.</translation>
</message>
<message>
<source>the text</source>
<translation>текст</translation>
</message>
<message>
<source>An angle as degrees, minutes and seconds.</source>
<translation>Кут у градусах, мінутах і секундах.</translation>
</message>
<message>
<source>degrees</source>
<translation>градуси</translation>
</message>
<message>
<source>optional: decimals of a second, 4 by default</source>
<translation>необов’язково: кількість десяткових знаків секунди, типово 4</translation>
</message>
<message>
<source>The number of decimals is {value}; it must be from 0 to 9.</source>
<translation>Задано десяткових знаків: {value}; має бути від 0 до 9.</translation>
</message>
<message>
<source>Solve the inverse geodetic problem</source>
<translation>Розв’язати обернену геодезичну задачу</translation>
</message>
<message>
<source>Gives the distance and azimuths between each line's ends, on the layer's ellipsoid.</source>
<translation>Обчислює відстань та азимути між кінцями кожної лінії на еліпсоїді шару.</translation>
</message>
<message>
<source>A layer in a Gauss-Krüger system also gets these, where grid bearing = azimuth − γ + δ:</source>
<translation>Шар у проєкції Гаусса-Крюгера отримує також такі поля (дирекційний кут = азимут − γ + δ):</translation>
</message>
<message>
<source>The rigorous method is good to 0.001 mm at any distance. “Gauss's mid-latitude formulas” serve up to 40 km, and add three fields:</source>
<translation>Похибка строгого способу — до 0,001 мм на будь-якій відстані. «Формули Гаусса із середніми аргументами» придатні до 40 км і додають три поля:</translation>
</message>
<message>
<source>Lines</source>
<translation>Лінії</translation>
</message>
<message>
<source>Lines in any coordinate system.</source>
<translation>Лінії в будь-якій системі координат.</translation>
</message>
<message>
<source>Gauss's mid-latitude formulas</source>
<translation>Формули Гаусса із середніми аргументами</translation>
</message>
<message>
<source>For each segment</source>
<translation>Для кожного відрізка</translation>
</message>
<message>
<source>One feature for each pair of vertices.</source>
<translation>Окремий об’єкт для кожної пари вершин.</translation>
</message>
<message>
<source>Distances and azimuths</source>
<translation>Відстані та азимути</translation>
</message>
<message>
<source>The lines with the new fields.</source>
<translation>Лінії з новими полями.</translation>
</message>
<message>
<source>with “For each segment”, the segment's number in its line</source>
<translation>номер відрізка в лінії, якщо позначено «Для кожного відрізка»</translation>
</message>
<message>
<source>Segment</source>
<translation>Відрізок</translation>
</message>
<message>
<source>the length of the geodesic, m</source>
<translation>довжина геодезичної лінії, м</translation>
</message>
<message>
<source>Geodesic's length, m</source>
<translation>Довжина геодезичної лінії, м</translation>
</message>
<message>
<source>the azimuth at the start, from true north, °</source>
<translation>прямий геодезичний азимут, °</translation>
</message>
<message>
<source>Azimuth, °</source>
<translation>Азимут, °</translation>
</message>
<message>
<source>the azimuth from the end back to the start, °</source>
<translation>обернений азимут, з кінця на початок, °</translation>
</message>
<message>
<source>the straight distance on the plane, m</source>
<translation>довжина прямої на площині, м</translation>
</message>
<message>
<source>the line's grid bearing, °</source>
<translation>дирекційний кут лінії, °</translation>
</message>
<message>
<source>Grid bearing, °</source>
<translation>Дирекційний кут, °</translation>
</message>
<message>
<source>the convergence γ at the start, °</source>
<translation>зближення меридіанів γ на початку, °</translation>
</message>
<message>
<source>Convergence, °</source>
<translation>Зближення меридіанів, °</translation>
</message>
<message>
<source>the arc-to-chord correction δ, ″</source>
<translation>поправка за кривину δ, ″</translation>
</message>
<message>
<source>Arc-to-chord correction, ″</source>
<translation>Поправка за кривину, ″</translation>
</message>
<message>
<source>the length less the rigorous one, m</source>
<translation>довжина мінус строга, м</translation>
</message>
<message>
<source>Method's error in length, m</source>
<translation>Похибка способу в довжині, м</translation>
</message>
<message>
<source>the azimuth less the rigorous one, ″</source>
<translation>прямий азимут мінус строгий, ″</translation>
</message>
<message>
<source>Method's error in azimuth, ″</source>
<translation>Похибка способу в азимуті, ″</translation>
</message>
<message>
<source>Arcs are taken as the chords between their points.</source>
<translation>Дуги замінено хордами між їхніми точками.</translation>
</message>
<message>
<source>No result: a line needs two points.</source>
<translation>Немає результату: лінія повинна мати дві точки.</translation>
</message>
<message>
<source>The two points coincide, so there is no azimuth.</source>
<translation>Дві точки збігаються, тож азимута немає.</translation>
</message>
<message>
<source>Given values</source>
<translation>Вихідні дані</translation>
</message>
<message>
<source>Found values</source>
<translation>Результати</translation>
</message>
<message>
<source>The classical result less the rigorous one:</source>
<translation>Класичний результат мінус строгий:</translation>
</message>
<message>
<source>γ and δ are given only in a Gauss-Krüger system, which this one is not.</source>
<translation>γ і δ обчислюються лише в зонах Гаусса-Крюгера. Для міських систем та інших проєкцій їх немає.</translation>
</message>
<message>
<source>Latitude of the start</source>
<translation>Широта початку</translation>
</message>
<message>
<source>Longitude of the start</source>
<translation>Довгота початку</translation>
</message>
<message>
<source>{axis} of the start</source>
<translation>{axis} початку</translation>
</message>
<message>
<source>Latitude of the end</source>
<translation>Широта кінця</translation>
</message>
<message>
<source>Longitude of the end</source>
<translation>Довгота кінця</translation>
</message>
<message>
<source>{axis} of the end</source>
<translation>{axis} кінця</translation>
</message>
<message>
<source>Length on the ellipsoid, m</source>
<translation>Довжина лінії на еліпсоїді, м</translation>
</message>
<message>
<source>Geodetic azimuth</source>
<translation>Геодезичний азимут</translation>
</message>
<message>
<source>Back azimuth</source>
<translation>Обернений азимут</translation>
</message>
<message>
<source>Grid distance, m</source>
<translation>Довжина на площині, м</translation>
</message>
<message>
<source>Grid bearing</source>
<translation>Дирекційний кут</translation>
</message>
<message>
<source>Convergence at the start</source>
<translation>Зближення меридіанів на початку</translation>
</message>
<message>
<source>Convergence at the end</source>
<translation>Зближення меридіанів у кінці</translation>
</message>
<message>
<source>Arc-to-chord correction at the start</source>
<translation>Поправка за кривину на початку</translation>
</message>
<message>
<source>Arc-to-chord correction at the end</source>
<translation>Поправка за кривину в кінці</translation>
</message>
<message>
<source>Reduction of the length, m</source>
<translation>Редукція довжини, м</translation>
</message>
<message>
<source>Increment of X, m</source>
<translation>Приріст X, м</translation>
</message>
<message>
<source>Increment of Y, m</source>
<translation>Приріст Y, м</translation>
</message>
<message>
<source>Mean latitude</source>
<translation>Середня широта</translation>
</message>
<message>
<source>Difference of latitudes</source>
<translation>Різниця широт</translation>
</message>
<message>
<source>Difference of longitudes</source>
<translation>Різниця довгот</translation>
</message>
<message>
<source>Northward part, m</source>
<translation>Складова на північ, м</translation>
</message>
<message>
<source>Eastward part, m</source>
<translation>Складова на схід, м</translation>
</message>
<message>
<source>Change of azimuth</source>
<translation>Різниця азимутів</translation>
</message>
<message>
<source>Mean azimuth</source>
<translation>Середній азимут</translation>
</message>
<message>
<source>Leg along the meridian</source>
<translation>Катет уздовж меридіана</translation>
</message>
<message>
<source>Leg across the meridian</source>
<translation>Катет упоперек меридіана</translation>
</message>
<message>
<source>Latitude of the auxiliary point</source>
<translation>Широта допоміжної точки</translation>
</message>
<message>
<source>Convergence of meridians</source>
<translation>Зближення меридіанів</translation>
</message>
<message>
<source>Drop of latitude along c</source>
<translation>Зменшення широти вздовж c</translation>
</message>
<message>
<source>Spherical excess</source>
<translation>Сферичний надлишок</translation>
</message>
<message>
<source>Central meridian</source>
<translation>Осьовий меридіан</translation>
</message>
<message>
<source>Y (east) of that meridian, m</source>
<translation>Y (схід) цього меридіана, м</translation>
</message>
<message>
<source>Scale factor</source>
<translation>Масштабний коефіцієнт</translation>
</message>
<message>
<source>Ordinate of the start, m</source>
<translation>Ордината початку, м</translation>
</message>
<message>
<source>Ordinate of the end, m</source>
<translation>Ордината кінця, м</translation>
</message>
<message>
<source>Mean ordinate, m</source>
<translation>Середня ордината, м</translation>
</message>
<message>
<source>Mean scale of the line</source>
<translation>Середній масштаб лінії</translation>
</message>
<message>
<source>Main part of δ</source>
<translation>Головна частина δ</translation>
</message>
<message>
<source>Lesser part of δ</source>
<translation>Менша частина δ</translation>
</message>
<message>
<source>The inverse geodetic problem</source>
<translation>Обернена геодезична задача</translation>
</message>
<message>
<source>The direct geodetic problem, from an azimuth</source>
<translation>Пряма геодезична задача за азимутом</translation>
</message>
<message>
<source>The direct geodetic problem, from a grid bearing</source>
<translation>Пряма геодезична задача за дирекційним кутом</translation>
</message>
<message>
<source>X and Y are in the system's unit of {unit:.10g} m; all other lengths are metres.</source>
<translation>X і Y подано в одиницях системи, по {unit:.10g} м; усі інші довжини — у метрах.</translation>
</message>
<message>
<source>Coordinates found by the projection</source>
<translation>Координати, обчислені за формулами проєкції</translation>
</message>
<message>
<source>Small angles enter the series in radians, and are shown in seconds too.</source>
<translation>Малі кути входять у ряди в радіанах; поряд їх подано в секундах.</translation>
</message>
<message>
<source>Reductions onto the Gauss-Krüger plane</source>
<translation>Редукції на площину проєкції Гаусса-Крюгера</translation>
</message>
<message>
<source>The series start from the rigorous S, azimuths and coordinates. They are good to 2 mm and 0.002″ for a line of up to 60 km within a 6° zone.</source>
<translation>У ряди підставлено строгі S, азимути й координати. Для лінії до 60 км у межах 6° зони точність рядів — 2 мм і 0,002″.</translation>
</message>
<message>
<source>Back grid bearing</source>
<translation>Обернений дирекційний кут</translation>
</message>
<message>
<source>Quantity</source>
<translation>Величина</translation>
</message>
<message>
<source>Formula</source>
<translation>Формула</translation>
</message>
<message>
<source>Value</source>
<translation>Значення</translation>
</message>
<message>
<source>By the formula</source>
<translation>За формулою</translation>
</message>
<message>
<source>Rigorously</source>
<translation>Строго</translation>
</message>
<message>
<source>Difference</source>
<translation>Різниця</translation>
</message>
<message>
<source>Longer than the {limit} km that this method serves.</source>
<translation>Лінія довша за {limit} км, а цей спосіб придатний лише до такої довжини.</translation>
</message>
<message>
<source>So near a pole, this method is over 1 cm off. Choose the rigorous one.</source>
<translation>Так близько до полюса похибка цього способу перевищує 1 см. Виберіть строгий.</translation>
</message>
<message>
<source>Solve one line</source>
<translation>Розв’язати задачу для однієї лінії</translation>
</message>
<message>
<source>Solves the direct or the inverse geodetic problem from typed values.</source>
<translation>Розв’язує пряму або обернену геодезичну задачу за введеними значеннями.</translation>
</message>
<message>
<source>Give the end for the inverse problem, or a direction and a distance for the direct one. Type a point as B and L, such as 47°50′00″ 39°00′00″, or in a projected system as X (north) and Y (east).</source>
<translation>Для оберненої задачі задайте кінець лінії, для прямої — напрямок і довжину. Точку вводьте як B і L, наприклад 47°50′00″ 39°00′00″, а в системі плоских прямокутних координат також як X (північ) і Y (схід).</translation>
</message>
<message>
<source>In a projected system, choose what the direction and the distance are: a grid bearing may differ from the azimuth by degrees. Neither length is the one measured on the ground, as nothing is reduced for slope or height.</source>
<translation>У системі плоских прямокутних координат виберіть, що означають напрямок і довжина: дирекційний кут може відрізнятися від азимута на градуси. Жодна з довжин не є виміряною на місцевості: поправки за нахил і висоту не вводяться.</translation>
</message>
<message>
<source>A Gauss-Krüger system also gives the convergence γ and the arc-to-chord correction δ at both ends, where grid bearing = azimuth − γ + δ.</source>
<translation>У проєкції Гаусса-Крюгера для обох кінців обчислюються також зближення меридіанів γ і поправка за кривину δ: дирекційний кут = азимут − γ + δ.</translation>
</message>
<message>
<source>The classical method is Gauss's mid-latitude formulas, to 40 km, or from an azimuth the auxiliary point, to 60 km. The report shows each of its steps beside the rigorous result, whichever method is chosen.</source>
<translation>Класичний спосіб — це формули Гаусса із середніми аргументами (до 40 км), а за азимутом — спосіб допоміжної точки (до 60 км). Звіт показує кожен його крок поряд зі строгим результатом, хоч який спосіб вибрано.</translation>
</message>
<message>
<source>The system of the typed points. Choose a projected one to get values on the plane too.</source>
<translation>Система введених точок. Щоб отримати величини на площині, виберіть систему плоских прямокутних координат.</translation>
</message>
<message>
<source>B and L, or X (north) and Y (east).</source>
<translation>B і L або X (північ) і Y (схід).</translation>
</message>
<message>
<source>Start of the line</source>
<translation>Початок лінії</translation>
</message>
<message>
<source>For the inverse problem. Leave empty for the direct one.</source>
<translation>Для оберненої задачі. Для прямої залиште порожнім.</translation>
</message>
<message>
<source>End of the line</source>
<translation>Кінець лінії</translation>
</message>
<message>
<source>For the direct problem, as 45°15′00″, 45 15 00 or 45,25, or a rhumb: NE 45°15′.</source>
<translation>Для прямої задачі, у вигляді 45°15′00″, 45 15 00 чи 45,25, або румб: ПнСх 45°15′.</translation>
</message>
<message>
<source>Azimuth or grid bearing</source>
<translation>Азимут або дирекційний кут</translation>
</message>
<message>
<source>For the direct problem: on the ellipsoid or on the plane, as chosen below.</source>
<translation>Для прямої задачі: на еліпсоїді або на площині, як вибрано нижче.</translation>
</message>
<message>
<source>Line's length, m</source>
<translation>Довжина лінії, м</translation>
</message>
<message>
<source>Direction and length are</source>
<translation>Напрямок і довжина — це</translation>
</message>
<message>
<source>For the direct problem. If nothing is chosen, they are taken as an azimuth and a length on the ellipsoid.</source>
<translation>Для прямої задачі. Якщо нічого не вибрано, вважається, що задано азимут і довжину на еліпсоїді.</translation>
</message>
<message>
<source>Azimuth and length on the ellipsoid</source>
<translation>Азимут і довжина на еліпсоїді</translation>
</message>
<message>
<source>Grid bearing and grid distance</source>
<translation>Дирекційний кут і довжина на площині</translation>
</message>
<message>
<source>Classical</source>
<translation>Класичний</translation>
</message>
<message>
<source>Report: one line</source>
<translation>Звіт: одна лінія</translation>
</message>
<message>
<source>The classical method finds no end for this line. Choose the rigorous one.</source>
<translation>Класичний спосіб не дає кінця цієї лінії. Виберіть строгий.</translation>
</message>
<message>
<source>Both the end and a direction or a length are given. Keep the end for the inverse problem, or clear it for the direct one.</source>
<translation>Задано і кінець лінії, і напрямок або довжину. Для оберненої задачі залиште тільки кінець, для прямої — очистьте його.</translation>
</message>
<message>
<source>Give the end for the inverse problem, or both a direction and a length for the direct one.</source>
<translation>Задайте кінець лінії для оберненої задачі або і напрямок, і довжину для прямої.</translation>
</message>
<message>
<source>{label}: the height is not used; the line is on the ellipsoid.</source>
<translation>{label}: висоту не використано, лінія лежить на еліпсоїді.</translation>
</message>
<message>
<source>The direction is {value:g}°; give an angle up to 360°.</source>
<translation>Задано напрямок {value:g}°; вкажіть кут до 360°.</translation>
</message>
<message>
<source>A grid bearing needs a plane, and {crs} is geographic. Choose the projected system that the bearing is in.</source>
<translation>Дирекційний кут існує лише на площині, а {crs} — географічна система. Виберіть систему плоских прямокутних координат, у якій задано кут.</translation>
</message>
<message>
<source>The line runs beyond what {crs} can show. Check the start and the length.</source>
<translation>Лінія виходить за область визначення системи {crs}. Перевірте початок і довжину.</translation>
</message>
<message>
<source>{label}: {fault}</source>
<translation>{label}. {fault}</translation>
</message>
<message>
<source>The length is {value:.12g} m; it must be over 0 and up to 100 000 km.</source>
<translation>Задано довжину {value:.12g} м; вона має бути більшою за 0 і не перевищувати 100 000 км.</translation>
</message>
<message>
<source>“Direction and length are” is not chosen, so they were taken as a geodetic azimuth and a length on the ellipsoid.</source>
<translation>У полі «Напрямок і довжина — це» нічого не вибрано, тож їх прочитано як геодезичний азимут і довжину на еліпсоїді.</translation>
</message>
<message>
<source>As a grid bearing and a grid distance they would move the end by {metres:.3f} m.</source>
<translation>Якщо це дирекційний кут і довжина на площині, кінець лінії зміститься на {metres:.3f} м.</translation>
</message>
<message>
<source>The line runs beyond what {crs} can show, so it has no values on the plane.</source>
<translation>Лінія виходить за область визначення системи {crs}, тож величин на площині немає.</translation>
</message>
<message>
<source>Outside the area that {crs} is made for.</source>
<translation>Поза територією, для якої призначена система {crs}.</translation>
</message>
<message>
<source>So far from the meridian, Y (east) no longer starts with the zone's number.</source>
<translation>Так далеко від осьового меридіана Y (схід) уже не починається з номера зони.</translation>
</message>
<message>
<source>Legendre's theorem</source>
<translation>Теорема Лежандра</translation>
</message>
<message>
<source>Additaments</source>
<translation>Спосіб адитаментів</translation>
</message>
<message>
<source>Chords</source>
<translation>Спосіб хорд</translation>
</message>
<message>
<source>Solve a spheroidal triangle</source>
<translation>Розв’язати сфероїдичний трикутник</translation>
</message>
<message>
<source>Solves a small triangle from one side and two or three angles, or from three sides.</source>
<translation>Розв’язує малий трикутник за стороною і двома чи трьома кутами або за трьома сторонами.</translation>
</message>
<message>
<source>Side a lies opposite angle A. Type angles as 61°42′07,59″ or 61 42 07.59. The misclosure of three angles is shared equally among them.</source>
<translation>Сторона a лежить проти кута A. Кути вводьте як 61°42′07,59″ або 61 42 07.59. Нев’язка трьох кутів розподіляється між ними порівну.</translation>
</message>
<message>
<source>The outputs are the adjusted angles in degrees, the sides in metres, and the excess and the misclosure in seconds. Each method is good to 3 mm for sides up to 60 km. The report shows every step.</source>
<translation>Результати: зрівняні кути в градусах, сторони в метрах, сферичний надлишок і нев’язка в секундах. Похибка кожного способу — до 3 мм для сторін до 60 км. У звіті показано кожен крок.</translation>
</message>
<message>
<source>Angle {corner}</source>
<translation>Кут {corner}</translation>
</message>
<message>
<source>As measured. Leave empty if it is not known.</source>
<translation>Виміряний кут. Якщо він невідомий, залиште поле порожнім.</translation>
</message>
<message>
<source>Side {side}, m</source>
<translation>Сторона {side}, м</translation>
</message>
<message>
<source>On the ellipsoid.</source>
<translation>На еліпсоїді.</translation>
</message>
<message>
<source>Of the triangle, as 48°30′ or 48,5.</source>
<translation>Широта трикутника, наприклад 48°30′ або 48,5.</translation>
</message>
<message>
<source>All three agree on a small triangle.</source>
<translation>Для малого трикутника всі три дають однаковий результат.</translation>
</message>
<message>
<source>Report: spheroidal triangle</source>
<translation>Звіт: сфероїдичний трикутник</translation>
</message>
<message>
<source>Spherical excess, seconds</source>
<translation>Сферичний надлишок, секунди</translation>
</message>
<message>
<source>Misclosure, seconds</source>
<translation>Нев’язка, секунди</translation>
</message>
<message>
<source>Datum</source>
<translation>Датум</translation>
</message>
<message>
<source>Mean radius R = √(MN), m</source>
<translation>Середній радіус R = √(MN), м</translation>
</message>
<message>
<source>Area P of the plane triangle, m²</source>
<translation>Площа P плоского трикутника, м²</translation>
</message>
<message>
<source>Spherical excess ε = P/R²</source>
<translation>Сферичний надлишок ε = P/R²</translation>
</message>
<message>
<source>Misclosure w = A + B + C − 180° − ε</source>
<translation>Нев’язка w = A + B + C − 180° − ε</translation>
</message>
<message>
<source>Solution of a spheroidal triangle</source>
<translation>Розв’язання сфероїдичного трикутника</translation>
</message>
<message>
<source>The misclosure is {misclosure}, far beyond any measuring error. Check the angles.</source>
<translation>Нев’язка становить {misclosure}, що набагато більше за похибки вимірювань. Перевірте кути.</translation>
</message>
<message>
<source>A side is {length:.0f} km; the method is good to 3 mm only up to {limit} km.</source>
<translation>Сторона має {length:.0f} км; точність 3 мм спосіб забезпечує лише до {limit} км.</translation>
</message>
<message>
<source>{side} = {length} m</source>
<translation>{side} = {length} м</translation>
</message>
<message>
<source>Measured angle</source>
<translation>Виміряний кут</translation>
</message>
<message>
<source>Given side, m</source>
<translation>Вихідна сторона, м</translation>
</message>
<message>
<source>Correction −w/3, seconds</source>
<translation>Поправка −w/3, секунди</translation>
</message>
<message>
<source>Spherical angle</source>
<translation>Сферичний кут</translation>
</message>
<message>
<source>Correction −{share}, seconds</source>
<translation>Поправка −{share}, секунди</translation>
</message>
<message>
<source>Reduced angle</source>
<translation>Плоский (приведений) кут</translation>
</message>
<message>
<source>Its sine</source>
<translation>Синус кута</translation>
</message>
<message>
<source>Reduced side over that sine, m</source>
<translation>Приведена сторона, поділена на синус, м</translation>
</message>
<message>
<source>Reduced side, m</source>
<translation>Приведена сторона, м</translation>
</message>
<message>
<source>Side over that sine, m</source>
<translation>Сторона, поділена на синус, м</translation>
</message>
<message>
<source>Side s, m</source>
<translation>Сторона s, м</translation>
</message>
<message>
<source>Additament s³/(6R²), m</source>
<translation>Адитамент s³/(6R²), м</translation>
</message>
<message>
<source>Arc less chord, s − 2R·sin(s/2R), m</source>
<translation>Дуга мінус хорда, s − 2R·sin(s/2R), м</translation>
</message>
<message>
<source>Convert heights with a geoid</source>
<translation>Перерахувати висоти за квазігеоїдом</translation>
</message>
<message>
<source>Turns ellipsoidal (GNSS) heights into normal heights, or back, with a geoid grid.</source>
<translation>Перераховує геодезичні висоти (GNSS) у нормальні або навпаки за моделлю квазігеоїда.</translation>
</message>
<message>
<source>The points themselves, and their Z, are not changed.</source>
<translation>Самі точки та їхня координата Z не змінюються.</translation>
</message>
<message>
<source>The geoid's height is interpolated between the grid's four nearest nodes, as PROJ does it, to 1 mm. A point off the grid or beside an empty node gets NULL. Ellipsoidal heights must be above the ellipsoid that the grid was made for.</source>
<translation>Висота квазігеоїда інтерполюється за чотирма найближчими вузлами растра, як у PROJ, з точністю 1 мм. Точка поза растром або біля порожнього вузла отримує NULL. Геодезичні висоти мають бути відлічені від еліпсоїда, для якого створено модель.</translation>
</message>
<message>
<source>Points</source>
<translation>Точки</translation>
</message>
<message>
<source>Geoid grid</source>
<translation>Модель квазігеоїда (растр)</translation>
</message>
<message>
<source>One made by “Fit a local geoid”, or a national one.</source>
<translation>Створена інструментом «Побудувати локальний квазігеоїд» або державна.</translation>
</message>
<message>
<source>Field with the height</source>
<translation>Поле з висотою</translation>
</message>
<message>
<source>Metres. Left empty, the points' Z.</source>
<translation>У метрах. Якщо не задано, береться Z точок.</translation>
</message>
<message>
<source>Ellipsoidal to normal</source>
<translation>З геодезичних у нормальні</translation>
</message>
<message>
<source>Normal to ellipsoidal</source>
<translation>З нормальних у геодезичні</translation>
</message>
<message>
<source>Direction</source>
<translation>Напрям перерахунку</translation>
</message>
<message>
<source>Normal height = ellipsoidal height − the geoid's height.</source>
<translation>Нормальна висота = геодезична висота − висота квазігеоїда.</translation>
</message>
<message>
<source>Converted heights</source>
<translation>Перераховані висоти</translation>
</message>
<message>
<source>The same points with the new fields.</source>
<translation>Ті самі точки з новими полями.</translation>
</message>
<message>
<source>The points have no Z. Choose the field with the height.</source>
<translation>Точки не мають Z. Виберіть поле з висотою.</translation>
</message>
<message>
<source>the geoid's height at the point, m</source>
<translation>висота квазігеоїда (аномалія висоти) в точці, м</translation>
</message>
<message>
<source>Model's geoid height, m</source>
<translation>Висота квазігеоїда, м</translation>
</message>
<message>
<source>the converted height, m</source>
<translation>перерахована висота, м</translation>
</message>
<message>
<source>Converted height, m</source>
<translation>Перерахована висота, м</translation>
</message>
<message>
<source>The grid is read in {crs}, which is assigned to its layer but is not in its file.</source>
<translation>Растр читається в системі {crs}, яку призначено його шару, але не записано в його файлі.</translation>
</message>
<message>
<source>The grid names no datum, so it is taken to be on {datum}.</source>
<translation>У растрі не вказано системи координат, тому вважається, що це {datum}.</translation>
</message>
<message>
<source>No result: a node beside the point holds no geoid height, but a mark such as 9999 or 0.</source>
<translation>Немає результату: вузол поруч із точкою містить не висоту квазігеоїда, а позначку на зразок 9999 або 0.</translation>
</message>
<message>
<source>No result: the point is beside an empty node, or off the grid.</source>
<translation>Немає результату: точка лежить поза мережею реперів або поза межами моделі.</translation>
</message>
<message>
<source>The grid's value is outside −15 to 50 m, unlike any geoid of Ukraine. Check the grid.</source>
<translation>Значення растра виходить за межі від −15 до 50 м, а таких висот квазігеоїда в Україні немає. Перевірте растр.</translation>
</message>
<message>
<source>The grid's value is within 2.5 m of zero. Check that it is a geoid, and not the difference between two height systems.</source>
<translation>Значення растра відрізняється від нуля менш ніж на 2,5 м. Переконайтеся, що це квазігеоїд, а не різниця двох систем висот.</translation>
</message>
<message>
<source>Z is 0. If the height is in a field, choose it.</source>
<translation>Z дорівнює 0. Якщо висота записана в полі, виберіть його.</translation>
</message>
<message>
<source>The height is empty, or not a number.</source>
<translation>Висота порожня або не є числом.</translation>
</message>
<message>
<source>Fit a local geoid</source>
<translation>Побудувати локальний квазігеоїд</translation>
</message>
<message>
<source>Fits a geoid to benchmarks, and writes a grid that turns GNSS heights into normal ones.</source>
<translation>Будує квазігеоїд за реперами й записує растр для перерахунку геодезичних висот (GNSS) у нормальні.</translation>
</message>
<message>
<source>By default it tries polynomials, patches (a polynomial for each part of the territory) and a spline. Each benchmark in turn is left out and its height is predicted from the rest. The model with the least such error is taken.</source>
<translation>Типово порівнюються поліноми, кусково-поліноміальні моделі (окремий поліном для кожної частини території) та сплайн. Кожен репер по черзі вилучається з обчислення, а його висота визначається за рештою. Береться модель, яка відтворює ці висоти найточніше.</translation>
</message>
<message>
<source>That leave-one-out RMS is the error to expect between the benchmarks. The grid covers only the benchmarks and a narrow margin round them.</source>
<translation>СКП такої перехресної перевірки — це очікувана похибка між реперами. Растр покриває лише мережу реперів із невеликим запасом.</translation>
</message>
<message>
<source>Fields of “Residuals”:</source>
<translation>Поля шару «Залишкові відхилення»:</translation>
</message>
<message>
<source>Fields of “Geoid contours”:</source>
<translation>Поля шару «Ізолінії квазігеоїда»:</translation>
</message>
<message>
<source>Points that lie close together count as one benchmark observed several times. Close means within 1/200 of the network's extent, but at least 1 m and at most 100 m.</source>
<translation>Близькі точки вважаються повторними вимірюваннями на одному репері. Близькі — це на відстані до 1/200 розміру мережі; цей поріг не менший за 1 м і не більший за 100 м.</translation>
</message>
<message>
<source>The grid gives the model to 1 mm, and may have up to 100 million cells.</source>
<translation>Растр відтворює модель до 1 мм і може мати до 100 мільйонів комірок.</translation>
</message>
<message>
<source>A geoid grid needs degrees from Greenwich, which {datum} does not use.</source>
<translation>Для моделі квазігеоїда потрібні градуси від Гринвіча, а {datum} їх не використовує.</translation>
</message>
<message>
<source>Given geoid heights, m</source>
<translation>Задані висоти квазігеоїда, м</translation>
</message>
<message>
<source>Grid's cell, m</source>
<translation>Комірка растра, м</translation>
</message>
<message>
<source>Margin round the points, m</source>
<translation>Запас за крайніми реперами, м</translation>
</message>
<message>
<source>Grid's largest departure from the model, mm</source>
<translation>Найбільша розбіжність растра з моделлю, мм</translation>
</message>
<message>
<source>The grid departs from the model by over 1 mm. Take smaller cells, or fewer patches.</source>
<translation>Растр розходиться з моделлю більш ніж на 1 мм. Зменште комірку растра або кількість частин.</translation>
</message>
<message>
<source>Benchmarks</source>
<translation>Репери</translation>
</message>
<message>
<source>Metres above the ellipsoid. If you have the geoid's heights already, choose their field here and leave the next one empty.</source>
<translation>Метри над еліпсоїдом. Якщо висоти квазігеоїда вже обчислено, виберіть тут їхнє поле, а наступне залиште порожнім.</translation>
</message>
<message>
<source>Field with the GNSS height</source>
<translation>Поле з геодезичною висотою (GNSS)</translation>
</message>
<message>
<source>Field with the levelled height</source>
<translation>Поле з нормальною висотою</translation>
</message>
<message>
<source>The normal height in metres. The GNSS height less this one is the geoid's height.</source>
<translation>Висота з нівелювання в метрах. Геодезична висота мінус нормальна — це висота квазігеоїда.</translation>
</message>
<message>
<source>Such as 1/m², where m is the benchmark's RMS error. Left empty, all weigh the same.</source>
<translation>Наприклад, 1/m², де m — СКП висоти репера. Якщо не задано, ваги однакові.</translation>
</message>
<message>
<source>Choose automatically</source>
<translation>Підібрати автоматично</translation>
</message>
<message>
<source>Polynomial</source>
<translation>Поліном</translation>
</message>
<message>
<source>Patches</source>
<translation>Кусково-поліноміальна модель</translation>
</message>
<message>
<source>Trend and spline</source>
<translation>Тренд і сплайн</translation>
</message>
<message>
<source>Model</source>
<translation>Модель поверхні</translation>
</message>
<message>
<source>The automatic choice compares all the models. If you give patches it uses them, and if you give only a degree it fits a polynomial.</source>
<translation>Автоматичний підбір порівнює всі моделі. Якщо задано частини, будується кусково-поліноміальна модель, а якщо лише степінь — поліном.</translation>
</message>
<message>
<source>From 1 to 6: the degree of the polynomial, of each patch, or of the spline's trend. Left empty, it is chosen automatically.</source>
<translation>Від 1 до 6: степінь полінома, поліномів частин або тренду сплайна. Якщо не задано, добирається автоматично.</translation>
</message>
<message>
<source>Degree</source>
<translation>Степінь</translation>
</message>
<message>
<source>Polygons that together cover all the benchmarks. Each gets its own polynomial.</source>
<translation>Для кусково-поліноміальної моделі: полігони, що разом покривають усі репери. Кожен отримує окремий поліном.</translation>
</message>
<message>
<source>Polygons of the patches</source>
<translation>Полігони частин території</translation>
</message>
<message>
<source>Cut into N × N patches</source>
<translation>Поділити на N × N частин</translation>
</message>
<message>
<source>N from 1 to 10. It is used if “Polygons of the patches” is empty.</source>
<translation>N від 1 до 10. Територія ділиться так, якщо не задано «Полігони частин території».</translation>
</message>
<message>
<source>Left empty, the cell is small enough to give the model to 1 mm.</source>
<translation>Якщо не задано, комірка добирається так, щоб растр відтворював модель до 1 мм.</translation>
</message>
<message>
<source>How far the grid reaches beyond the outer benchmarks. Left empty, about a twentieth of the network's extent.</source>
<translation>Як далеко растр сягає за крайні репери. Якщо не задано — приблизно на двадцяту частину розміру мережі.</translation>
</message>
<message>
<source>Contour interval, m</source>
<translation>Крок ізоліній, м</translation>
</message>
<message>
<source>Left empty, about fifteen contours.</source>
<translation>Якщо не задано, буде близько п’ятнадцяти ізоліній.</translation>
</message>
<message>
<source>This model does not use the patches.</source>
<translation>Вибрана модель не ділить територію на частини, тож їх не використано.</translation>
</message>
<message>
<source>Repeated points whose heights differ by over 1 cm; all are used.</source>
<translation>Повторні точки, висоти яких різняться більш ніж на 1 см; використано всі.</translation>
</message>
<message>
<source>Outliers, kept in the fit: check them.</source>
<translation>Репери з імовірною грубою помилкою лишилися в обчисленні: перевірте їх.</translation>
</message>
<message>
<source>Outlier {name}: leave-one-out residual {value} mm.</source>
<translation>Імовірна груба помилка, репер {name}: залишкове відхилення за перехресною перевіркою {value} мм.</translation>
</message>
<message>
<source>Some points are checked by no others, so the surface's error is not known.</source>
<translation>Деякі репери не контролюються іншими, тож похибка моделі невідома.</translation>
</message>
<message>
<source>The leave-one-out RMS is as large as {value:.2f} m. Look for a wrong height: among few benchmarks the tool cannot tell which it is.</source>
<translation>СКП перехресної перевірки сягає {value:.2f} м. Пошукайте хибну висоту: коли реперів мало, інструмент не може вказати, у якому з них помилка.</translation>
</message>
<message>
<source>These do not look like heights of the geoid here. Check that the first field is the GNSS height and the second the levelled one.</source>
<translation>Ці значення не схожі на висоти квазігеоїда в цій місцевості. Перевірте, чи в першому полі геодезична висота (GNSS), а в другому — нормальна.</translation>
</message>
<message>
<source>The same field is chosen for the GNSS height and the levelled height. Choose two different fields.</source>
<translation>Для геодезичної та нормальної висот вибрано те саме поле. Виберіть два різні поля.</translation>
</message>
<message>
<source>Left out: a height is empty, or not a number.</source>
<translation>Пропущено: висота порожня або не є числом.</translation>
</message>
<message>
<source>Left out: the weight is not a positive number.</source>
<translation>Пропущено: вага не є додатним числом.</translation>
</message>
<message>
<source>Heights near {value:.0f} m are not a geoid's. If they are GNSS heights, choose the field with the levelled height too.</source>
<translation>Висоти близько {value:.0f} м не можуть бути висотами квазігеоїда. Якщо це геодезичні висоти (GNSS), виберіть також поле з нормальною висотою.</translation>
</message>
<message>
<source>A GeoTIFF that PROJ's vgridshift reads as it is.</source>
<translation>Растр GeoTIFF; його без змін читає також vgridshift із PROJ.</translation>
</message>
<message>
<source>The grid as GTX</source>
<translation>Модель квазігеоїда у форматі GTX</translation>
</message>
<message>
<source>For field software.</source>
<translation>Для польових контролерів і програм.</translation>
</message>
<message>
<source>Predicted error</source>
<translation>Очікувана похибка</translation>
</message>
<message>
<source>A grid of the surface's RMS error in metres. It is too small if the model is too simple for the geoid.</source>
<translation>Растр СКП поверхні в метрах. Якщо модель надто проста для цієї місцевості, похибку буде занижено.</translation>
</message>
<message>
<source>Geoid contours</source>
<translation>Ізолінії квазігеоїда</translation>
</message>
<message>
<source>Lines of equal geoid height.</source>
<translation>Лінії однакових висот квазігеоїда.</translation>
</message>
<message>
<source>Residuals</source>
<translation>Залишкові відхилення</translation>
</message>
<message>
<source>The points with their residuals.</source>
<translation>Репери з їхніми залишковими відхиленнями.</translation>
</message>
<message>
<source>Report: local geoid</source>
<translation>Звіт: локальний квазігеоїд</translation>
</message>
<message>
<source>The models compared, every benchmark with its residuals, and the coefficients.</source>
<translation>Порівняння моделей, усі репери із залишковими відхиленнями та коефіцієнти.</translation>
</message>
<message>
<source>RMS of the residuals, m</source>
<translation>СКП залишкових відхилень, м</translation>
</message>
<message>
<source>Leave-one-out RMS, m</source>
<translation>СКП перехресної перевірки, м</translation>
</message>
<message>
<source>the geoid's height as given, m</source>
<translation>задана висота квазігеоїда, м</translation>
</message>
<message>
<source>Given geoid height, m</source>
<translation>Задана висота квазігеоїда, м</translation>
</message>
<message>
<source>the geoid's height by the model, m</source>
<translation>висота квазігеоїда за моделлю, м</translation>
</message>
<message>
<source>Fitted, m</source>
<translation>За моделлю, м</translation>
</message>
<message>
<source>the residual, given less fitted, m</source>
<translation>залишкове відхилення: задана висота мінус модельна, м</translation>
</message>
<message>
<source>Residual, m</source>
<translation>Залишкове відхилення, м</translation>
</message>
<message>
<source>the residual when the benchmark is left out of the fit, m</source>
<translation>залишкове відхилення, коли репер вилучено з обчислення, м</translation>
</message>
<message>
<source>Leave-one-out residual, m</source>
<translation>Відхилення за перехресною перевіркою, м</translation>
</message>
<message>
<source>1 for a likely blunder; such a benchmark stays in the fit until you remove it</source>
<translation>1, якщо ймовірна груба помилка; такий репер лишається в обчисленні, доки ви його не вилучите</translation>
</message>
<message>
<source>Likely blunder</source>
<translation>Імовірна груба помилка</translation>
</message>
<message>
<source>the geoid's height along the contour, m</source>
<translation>висота квазігеоїда на ізолінії, м</translation>
</message>
<message>
<source>that height as text, for the map</source>
<translation>ця висота текстом, для підпису на карті</translation>
</message>
<message>
<source>Label</source>
<translation>Підпис на карті</translation>
</message>
<message>
<source>The grid “{path}” must be a GeoTIFF: end its name with .tif.</source>
<translation>Растр «{path}» має бути у форматі GeoTIFF: закінчіть його назву на .tif.</translation>
</message>
<message>
<source>An interval of {value:g} m gives over {limit} contours. Take a larger one.</source>
<translation>Крок {value:g} м дає понад {limit} ізоліній. Візьміть більший.</translation>
</message>
<message>
<source>A GTX file names no datum. In the field software, use it with latitudes and longitudes on {datum}.</source>
<translation>Файл GTX не зберігає системи координат. У польовій програмі використовуйте його з широтами й довготами в системі {datum}.</translation>
</message>
<message>
<source>{count} patches of degree {degree}</source>
<translation>Частин: {count}, поліноми {degree}-го степеня</translation>
</message>
<message>
<source>multiquadric</source>
<translation>мультиквадриковий сплайн</translation>
</message>
<message>
<source>thin-plate</source>
<translation>сплайн тонкої пластини</translation>
</message>
<message>
<source>Trend of degree {degree} with a {kind} spline</source>
<translation>Тренд {degree}-го степеня та {kind}</translation>
</message>
<message>
<source>Polynomial of degree {degree}</source>
<translation>Поліном {degree}-го степеня</translation>
</message>
<message>
<source>Different places, each counted once</source>
<translation>Різних пунктів (кожен враховано один раз)</translation>
</message>
<message>
<source>RMS, mm</source>
<translation>СКП, мм</translation>
</message>
<message>
<source>Standard error of unit weight, mm</source>
<translation>СКП одиниці ваги, мм</translation>
</message>
<message>
<source>Leave-one-out RMS, mm</source>
<translation>СКП перехресної перевірки, мм</translation>
</message>
<message>
<source>Largest step between patches, mm</source>
<translation>Найбільший уступ між частинами, мм</translation>
</message>
<message>
<source>Local geoid</source>
<translation>Локальний квазігеоїд</translation>
</message>
<message>
<source>The leave-one-out error is the one to expect at a new point among the given ones.</source>
<translation>Похибка перехресної перевірки — це очікувана похибка в новій точці між заданими.</translation>
</message>
<message>
<source>Models compared</source>
<translation>Порівняння моделей</translation>
</message>
<message>
<source>Leave-one-out residuals</source>
<translation>Залишкові відхилення за перехресною перевіркою</translation>
</message>
<message>
<source>Outlier</source>
<translation>Репер з імовірною грубою помилкою</translation>
</message>
<message>
<source>Leave-one-out residual, mm</source>
<translation>Залишкове відхилення за перехресною перевіркою, мм</translation>
</message>
<message>
<source>Benchmark</source>
<translation>Репер</translation>
</message>
<message>
<source>Residual, mm</source>
<translation>Залишкове відхилення, мм</translation>
</message>
<message>
<source>Flag</source>
<translation>Примітка</translation>
</message>
<message>
<source>outlier</source>
<translation>імовірна груба помилка</translation>
</message>
<message>
<source>Benchmarks not used</source>
<translation>Невикористані репери</translation>
</message>
<message>
<source>Reason</source>
<translation>Причина</translation>
</message>
<message>
<source>East, km</source>
<translation>На схід, км</translation>
</message>
<message>
<source>North, km</source>
<translation>На північ, км</translation>
</message>
<message>
<source>● above model</source>
<translation>● вище моделі</translation>
</message>
<message>
<source>● below model</source>
<translation>● нижче моделі</translation>
</message>
<message>
<source>○ outlier</source>
<translation>○ груба помилка</translation>
</message>
<message>
<source>largest: {value:.0f} mm</source>
<translation>макс.: {value:.0f} мм</translation>
</message>
<message>
<source>Coefficients</source>
<translation>Коефіцієнти</translation>
</message>
<message>
<source>The polynomial gives metres, with x = {x} and y = {y}. X (north) and Y (east) are Gauss-Krüger coordinates with the central meridian {meridian}° and no false easting.</source>
<translation>Поліном дає висоту в метрах; x = {x}, y = {y}. X (північ) і Y (схід) — координати Гаусса-Крюгера з осьовим меридіаном {meridian}°, без зміщення ординат.</translation>
</message>
<message>
<source>Patch {name}</source>
<translation>Частина {name}</translation>
</message>
<message>
<source>Coefficient</source>
<translation>Коефіцієнт</translation>
</message>
<message>
<source>Term</source>
<translation>Член полінома</translation>
</message>
<message>
<source>These coefficients give only the trend, without the spline. Take heights from the grid.</source>
<translation>Ці коефіцієнти дають лише тренд, без сплайна. Висоти беріть із растра.</translation>
</message>
<message>
<source>Compute a geoid profile</source>
<translation>Обчислити профіль геоїда</translation>
</message>
<message>
<source>Gives geoid heights along a traverse from deflections of the vertical.</source>
<translation>Обчислює висоти геоїда вздовж ходу за відхиленнями прямовисної лінії.</translation>
</message>
<message>
<source>If the traverse is a loop, or has two known heights, its misclosure is shared in proportion to length. The deflection is taken to change evenly between stations. An error of 1″ in it gives 4.8 mm a kilometre.</source>
<translation>Якщо хід замкнений або має дві відомі висоти, нев’язка розподіляється пропорційно довжині. Вважається, що відхилення прямовисної лінії між пунктами змінюється рівномірно. Його похибка в 1″ дає 4,8 мм на кілометр.</translation>
</message>
<message>
<source>From 1 to 6, for the polynomial that smooths the profile. Left empty, it is chosen automatically.</source>
<translation>Від 1 до 6, для полінома, що згладжує профіль. Якщо не задано, добирається автоматично.</translation>
</message>
<message>
<source>Geoid profile</source>
<translation>Профіль геоїда</translation>
</message>
<message>
<source>The stations with the new fields.</source>
<translation>Пункти з новими полями.</translation>
</message>
<message>
<source>Report: geoid profile</source>
<translation>Звіт: профіль геоїда</translation>
</message>
<message>
<source>The polynomials compared, and the profile with each curve.</source>
<translation>Порівняння поліномів і профіль з усіма кривими.</translation>
</message>
<message>
<source>Largest misclosure, m</source>
<translation>Найбільша нев’язка, м</translation>
</message>
<message>
<source>the distance along the traverse, m</source>
<translation>відстань уздовж ходу, м</translation>
</message>
<message>
<source>Chainage, m</source>
<translation>Відстань уздовж ходу, м</translation>
</message>
<message>
<source>the geoid's height, m; “Fit a local geoid” can use it</source>
<translation>висота геоїда, м; придатна для інструмента «Побудувати локальний квазігеоїд»</translation>
</message>
<message>
<source>Height of the geoid, m</source>
<translation>Висота геоїда, м</translation>
</message>
<message>
<source>that height smoothed by a polynomial along the traverse, m</source>
<translation>ця висота, згладжена поліномом уздовж ходу, м</translation>
</message>
<message>
<source>the height less the smoothed one, m</source>
<translation>залишкове відхилення: висота мінус згладжена, м</translation>
</message>
<message>
<source>Stations</source>
<translation>Пункти</translation>
</message>
<message>
<source>Points at their geodetic positions.</source>
<translation>Точки з геодезичними координатами пунктів.</translation>
</message>
<message>
<source>Field with the order</source>
<translation>Поле з порядком пунктів</translation>
</message>
<message>
<source>Left empty, the layer's own order.</source>
<translation>Якщо не задано, береться порядок об’єктів у шарі.</translation>
</message>
<message>
<source>Field with ξ, seconds</source>
<translation>Поле з ξ, секунди</translation>
</message>
<message>
<source>The deflection toward the north.</source>
<translation>Складова відхилення прямовисної лінії в меридіані (на північ).</translation>
</message>
<message>
<source>Field with η, seconds</source>
<translation>Поле з η, секунди</translation>
</message>
<message>
<source>The deflection toward the east.</source>
<translation>Складова відхилення прямовисної лінії в першому вертикалі (на схід).</translation>
</message>
<message>
<source>Instead of ξ and η: degrees, or text such as 50°27′03,2″.</source>
<translation>Замість ξ та η: градуси або текст на зразок 50°27′03,2″.</translation>
</message>
<message>
<source>Field with astronomical latitude</source>
<translation>Поле астрономічної широти</translation>
</message>
<message>
<source>Field with astronomical longitude</source>
<translation>Поле астрономічної довготи</translation>
</message>
<message>
<source>Geoid height at the start, m</source>
<translation>Висота геоїда на початку, м</translation>
</message>
<message>
<source>With 0, heights are relative.</source>
<translation>Якщо 0, висоти будуть відносними.</translation>
</message>
<message>
<source>Geoid height at the end, m</source>
<translation>Висота геоїда в кінці, м</translation>
</message>
<message>
<source>If known, for a single traverse.</source>
<translation>Якщо відома; лише для одного ходу.</translation>
</message>
<message>
<source>Field that tells traverses apart</source>
<translation>Поле з назвою ходу</translation>
</message>
<message>
<source>Each is computed alone.</source>
<translation>Кожен хід обчислюється окремо.</translation>
</message>
<message>
<source>Filled only at stations whose height is known; it overrules the two heights above.</source>
<translation>Заповнюється лише для пунктів із відомою висотою. Має перевагу над висотами на початку та в кінці.</translation>
</message>
<message>
<source>Field with known geoid heights</source>
<translation>Поле з відомими висотами геоїда</translation>
</message>
<message>
<source>One station got heights that differ by over 1 cm. Where traverses meet or cross themselves, they are not adjusted together.</source>
<translation>Один пункт отримав висоти, що різняться більш ніж на 1 см. У вузлових пунктах і місцях самоперетину ходи спільно не зрівнюються.</translation>
</message>
<message>
<source>The grid must be georeferenced, not rotated, and at least 2 × 2.</source>
<translation>Растр має бути геоприв’язаним, без повороту, розміром щонайменше 2 × 2.</translation>
</message>
<message>
<source>The grid's file ends in zeros, as a half-copied one does, and some points lie there. Copy it again or, if 0 means no data, set that in the layer's properties.</source>
<translation>Файл сітки закінчується нулями, як скопійований не повністю, і деякі точки лежать саме там. Скопіюйте його ще раз або, якщо 0 означає відсутність даних, укажіть це у властивостях шару.</translation>
</message>
<message>
<source>The grid's file is damaged: {cause}</source>
<translation>Файл растра пошкоджено: {cause}</translation>
</message>
<message>
<source>“{path}” is not a grid that GDAL can read.</source>
<translation>«{path}» не є растром, який може прочитати GDAL.</translation>
</message>
<message>
<source>“{path}” holds the differences between two height systems, not a geoid's heights above the ellipsoid. Choose a geoid grid.</source>
<translation>«{path}» містить різниці між двома системами висот, а не висоти квазігеоїда над еліпсоїдом. Виберіть модель квазігеоїда.</translation>
</message>
<message>
<source>“{path}” is not a geoid grid: it must have one band of heights.</source>
<translation>«{path}» не є моделлю квазігеоїда: растр повинен мати один канал із висотами.</translation>
</message>
<message>
<source>The grid's heights are in “{unit}”; they must be metres.</source>
<translation>Одиниця висот у растрі — «{unit}», а мають бути метри.</translation>
</message>
<message>
<source>{title}: {count} stations, {length:.3f} km, polynomial of degree {degree}.</source>
<translation>{title}: пунктів {count}, довжина {length:.3f} км, поліном степеня {degree}.</translation>
</message>
<message>
<source>Largest misclosure {value:+.1f} mm, shared by length.</source>
<translation>Найбільшу нев’язку {value:+.1f} мм розподілено пропорційно довжині.</translation>
</message>
<message>
<source>Nothing checks it: it does not close, and its only known height is at {name}.</source>
<translation>Хід не має контролю: він не замкнений, а висота відома лише в пункті {name}.</translation>
</message>
<message>
<source>Section {section}: {length:.3f} km, misclosure {value:+.1f} mm.</source>
<translation>Секція {section}: {length:.3f} км, нев’язка {value:+.1f} мм.</translation>
</message>
<message>
<source>{title}, section {section}: the misclosure of {value:+.3f} m is far beyond any measuring error. Check the heights at its ends, and the signs of the deflections.</source>
<translation>{title}, секція {section}: нев’язка {value:+.3f} м набагато більша за похибки вимірювань. Перевірте висоти на кінцях секції та знаки відхилень прямовисної лінії.</translation>
</message>
<message>
<source>Section</source>
<translation>Секція</translation>
</message>
<message>
<source>Length, km</source>
<translation>Довжина, км</translation>
</message>
<message>
<source>Misclosure, mm</source>
<translation>Нев’язка, мм</translation>
</message>
<message>
<source>Chainage, km</source>
<translation>Відстань уздовж ходу, км</translation>
</message>
<message>
<source>Degree {degree}</source>
<translation>Степінь {degree}</translation>
</message>
<message>
<source>Σv², mm²</source>
<translation>Σv², мм²</translation>
</message>
<message>
<source>The chosen polynomial in metres, with the chainage mapped to t from −1 to 1:</source>
<translation>Вибраний поліном у метрах; відстань уздовж ходу зведено до t від −1 до 1:</translation>
</message>
<message>
<source>For the log and the report. Left empty, it is guessed.</source>
<translation>Для журналу та звіту. Якщо не задано, поле добирається автоматично.</translation>
</message>
<message>
<source>Field with the point's name</source>
<translation>Поле з назвою пункту</translation>
</message>
<message>
<source>The layer gave other points, or another order, when it was read again. Save it to a file, and run on that.</source>
<translation>Під час повторного читання шар повернув інші точки або інший їх порядок. Збережіть його у файл і запустіть інструмент для цього файлу.</translation>
</message>
<message>
<source>Give either the fields with ξ and η, or those with astronomical coordinates.</source>
<translation>Задайте або поля з ξ та η, або поля з астрономічними координатами.</translation>
</message>
<message>
<source>The known height is not a number.</source>
<translation>Відома висота не є числом.</translation>
</message>
<message>
<source>Passed over: the station's order or the name of its traverse is empty.</source>
<translation>Пропущено: не вказано порядкового номера пункту або назви ходу.</translation>
</message>
<message>
<source>The known height is not used, because its station is passed over.</source>
<translation>Відому висоту не використано, бо її пункт пропущено.</translation>
</message>
<message>
<source>One end height cannot serve several traverses. Use the field with known heights.</source>
<translation>Одна кінцева висота не годиться для кількох ходів. Скористайтеся полем із відомими висотами.</translation>
</message>
<message>
<source>Traverse {name}</source>
<translation>Хід {name}</translation>
</message>
<message>
<source>The traverse</source>
<translation>Хід</translation>
</message>
<message>
<source>Traverses that begin at different places all got the same start height, so they do not fit together. Give each a height in the field with known heights.</source>
<translation>Ходи, що починаються в різних місцях, отримали однакову початкову висоту, тож між собою не узгоджені. Задайте кожному висоту в полі з відомими висотами.</translation>
</message>
<message>
<source>Passed over: the deflection is empty, or over 120″.</source>
<translation>Пропущено: відхилення прямовисної лінії порожнє або перевищує 120″.</translation>
</message>
<message>
<source>The deflection is empty, or over 120″, and is taken from the neighbours, because the station has a known height or closes the loop.</source>
<translation>Відхилення прямовисної лінії порожнє або перевищує 120″; його взято за сусідніми пунктами, бо цей пункт має відому висоту або замикає хід.</translation>
</message>
<message>
<source>{title}: two stations have the same order. If there are several traverses, set “Field that tells traverses apart”.</source>
<translation>{title}: два пункти мають однаковий порядковий номер. Якщо ходів кілька, виберіть «Поле з назвою ходу».</translation>
</message>
<message>
<source>{title}: the stations' order differs as numbers and as names, as with 1.9 and 1.10. Give the order in a numeric field.</source>
<translation>{title}: порядок пунктів різний, якщо читати їх як числа і як назви (як 1.9 та 1.10). Задайте порядок числовим полем.</translation>
</message>
<message>
<source>“{label}” is not used: the field with known heights overrules it.</source>
<translation>Значення «{label}» не використано: перевагу має поле з відомими висотами.</translation>
</message>
<message>
<source>the parcel's cadastral number</source>
<translation>кадастровий номер ділянки</translation>
</message>
<message>
<source>Cadastral number</source>
<translation>Кадастровий номер</translation>
</message>
<message>
<source>the code of a land use or a restriction, or a neighbour's cadastral number</source>
<translation>код угіддя чи обмеження або кадастровий номер суміжної ділянки</translation>
</message>
<message>
<source>Code</source>
<translation>Код</translation>
</message>
<message>
<source>the recorded area, ha; of several, the one from the documents</source>
<translation>записана площа, га; якщо їх кілька — площа за документами</translation>
</message>
<message>
<source>Recorded area, ha</source>
<translation>Площа за документом, га</translation>
</message>
<message>
<source>why a feature has no geometry, or what to check</source>
<translation>чому об’єкт не має геометрії або що слід перевірити</translation>
</message>
<message>
<source>Note on the file</source>
<translation>Примітка до файлу</translation>
</message>
<message>
<source>the codes of a parcel's purpose and of its category of land</source>
<translation>коди цільового призначення ділянки та категорії земель</translation>
</message>
<message>
<source>the ends of the stretches that the file marks as disputed, if there are any</source>
<translation>кінці відрізків межі, які у файлі позначено як спірні, якщо такі є</translation>
</message>
<message>
<source>their errors, as in the file</source>
<translation>їхні похибки, як у файлі</translation>
</message>
<message>
<source>Error of {axis}, m</source>
<translation>Похибка {axis}, м</translation>
</message>
<message>
<source>Point {name}</source>
<translation>Точка {name}</translation>
</message>
<message>
<source>Its boundary crosses itself.</source>
<translation>Її межа має самоперетин.</translation>
</message>
<message>
<source>Its boundary encloses no area.</source>
<translation>Її межа не охоплює жодної площі.</translation>
</message>
<message>
<source>An inner boundary does not lie inside an outer one. Check the shape and its area.</source>
<translation>Внутрішній контур не лежить усередині зовнішнього. Перевірте форму та площу.</translation>
</message>
<message>
<source>One of its rings lies inside another, and is taken for a hole.</source>
<translation>Один із контурів лежить усередині іншого, тому його прочитано як внутрішній.</translation>
</message>
<message>
<source>Its recorded area, {size:.10g}, has no unit, and matches the boundary in none of the usual units.</source>
<translation>Для записаної площі {size:.10g} не вказано одиниці виміру, і в жодній зі звичних одиниць вона не збігається з площею за межею.</translation>
</message>
<message>
<source>Its boundary encloses {found:.4f} ha, but {recorded:.4f} ha are recorded.</source>
<translation>Її межа охоплює {found:.4f} га, а записано {recorded:.4f} га.</translation>
</message>
<message>
<source>Land use</source>
<translation>Угіддя</translation>
</message>
<message>
<source>Restriction</source>
<translation>Обмеження</translation>
</message>
<message>
<source>Neighbour</source>
<translation>Суміжник</translation>
</message>
<message>
<source>the parcel's name in the file</source>
<translation>назва ділянки у файлі</translation>
</message>
<message>
<source>Number of corners</source>
<translation>Кількість поворотних точок</translation>
</message>
<message>
<source>the count of corners</source>
<translation>кількість поворотних точок</translation>
</message>
<message>
<source>the area that the file states, ha; a warning follows if it differs</source>
<translation>площа, вказана у файлі, га; про розбіжність буде попереджено</translation>
</message>
<message>
<source>of a deed's polygon: the misclosure of its sides and its limit, m</source>
<translation>для полігона за актом: нев’язка його сторін і її допуск, м</translation>
</message>
<message>
<source>Misclosure, m</source>
<translation>Нев’язка, м</translation>
</message>
<message>
<source>Limit of the misclosure, m</source>
<translation>Допуск нев’язки, м</translation>
</message>
<message>
<source>Several rings of one parcel are joined into one line. They start on these lines of the file: {lines}.</source>
<translation>Кілька контурів однієї ділянки з’єднано в одну лінію. Рядки файлу, з яких вони починаються: {lines}.</translation>
</message>
<message>
<source>The points that start on line {number} are too few: a shape needs at least {needed}.</source>
<translation>Точок, що починаються з рядка {number}, замало: для фігури потрібно щонайменше {needed}.</translation>
</message>
<message>
<source>The points that start on line {number} are too few for a shape, so their parcel has none.</source>
<translation>Точок, що починаються з рядка {number}, замало для фігури, тому їхня ділянка не має меж.</translation>
</message>
<message>
<source>The polygon that starts on line {number} crosses itself. Check the order of its points.</source>
<translation>Полігон, що починається з рядка {number}, має самоперетин. Перевірте порядок його точок.</translation>
</message>
<message>
<source>The polygon that starts on line {number} has separate parts. If they are different parcels, add a column that names them.</source>
<translation>Полігон, що починається з рядка {number}, має окремі частини. Якщо це різні ділянки, додайте стовпець із їхніми назвами.</translation>
</message>
<message>
<source>Some points after a closed ring are left out of the polygon: they are too few for another ring. Lines: {lines}.</source>
<translation>Точки після замкненого контуру не увійшли до полігона: для ще одного контуру їх замало. Рядки: {lines}.</translation>
</message>
<message>
<source>The polyline that starts on line {number} is open, so a side is added to close it.</source>
<translation>Полілінія, що починається з рядка {number}, розімкнена; її замкнено відрізком.</translation>
</message>
<message>
<source>Some points repeat an earlier corner of their ring, and are not counted as new corners. Check them. Lines: {lines}.</source>
<translation>Деякі точки збігаються з попередніми точками свого контуру й не рахуються як нові поворотні. Перевірте їх. Рядки: {lines}.</translation>
</message>
<message>
<source>Different corners of one ring have the same name. Check them. Lines: {lines}.</source>
<translation>Різні поворотні точки одного контуру мають однакову назву. Перевірте їх. Рядки: {lines}.</translation>
</message>
<message>
<source>Line {number}</source>
<translation>Рядок {number}</translation>
</message>
<message>
<source>Far from all the others: check the coordinates.</source>
<translation>Далеко від усіх інших точок: перевірте координати.</translation>
</message>
<message>
<source>An inner contour does not lie inside its parcel, so its area is added and not subtracted. Check its coordinates. Lines where such contours start: {lines}.</source>
<translation>Внутрішній контур не лежить усередині своєї ділянки, тому його площу додано, а не віднято. Перевірте його координати. Рядки, з яких починаються такі контури: {lines}.</translation>
</message>
<message>
<source>Some polygons lie inside others, and are not subtracted from them. Lines where they start: {lines}.</source>
<translation>Деякі полігони лежать усередині інших, і їхню площу не віднято. Рядки, з яких вони починаються: {lines}.</translation>
</message>
<message>
<source>The polygon that starts on line {number} lies inside the one that starts on line {other}, but is not taken for its hole. A list marks a hole by “Inner contour” above its points. Lines where such polygons start: {lines}.</source>
<translation>Полігон, що починається з рядка {number}, лежить усередині полігона з рядка {other}, але його площу не віднято. У списку внутрішній контур позначають словами «Внутрішній контур» над його точками. Рядки, з яких починаються такі полігони: {lines}.</translation>
</message>
<message>
<source>A repeat of a ring's first point closes the ring. Lines: {lines}.</source>
<translation>Повторення першої точки замикає контур. Рядки: {lines}.</translation>
</message>
<message>
<source>The holes' areas are subtracted from their polygons, which start on these lines: {lines}.</source>
<translation>Площу внутрішніх контурів віднято від площі полігонів, що починаються з таких рядків: {lines}.</translation>
</message>
<message>
<source>the point's name</source>
<translation>назва точки</translation>
</message>
<message>
<source>X, Y and the height as in the file, unrounded</source>
<translation>X, Y і висота, як у файлі, без округлення</translation>
</message>
<message>
<source>X (north)</source>
<translation>X (північ)</translation>
</message>
<message>
<source>Y (east)</source>
<translation>Y (схід)</translation>
</message>
<message>
<source>Height</source>
<translation>Висота</translation>
</message>
<message>
<source>the corners' names, in the order of the vertices</source>
<translation>назви поворотних точок у порядку вершин</translation>
</message>
<message>
<source>Import a cadastral XML file</source>
<translation>Імпортувати кадастровий файл XML</translation>
</message>
<message>
<source>Reads the parcels of a Ukrainian cadastral exchange file, XML or IN4.</source>
<translation>Читає ділянки з українського кадастрового обмінного файлу XML або IN4.</translation>
</message>
<message>
<source>A layer of polygons or lines has these fields:</source>
<translation>Поля шару полігонів або ліній:</translation>
</message>
<message>
<source>A layer of points has these fields:</source>
<translation>Поля шару точок:</translation>
</message>
<message>
<source>The coordinate system is found from the file and from the zone's number at the start of Y. Where that is not enough, choose it in “Coordinate system”. A file in a local system gives layers with no system. Owners' data are never read. The limit is 200 MB.</source>
<translation>Система координат визначається за файлом і за номером зони на початку Y. Якщо цього замало, виберіть її в полі «Система координат». Файл у місцевій системі дає шари без системи координат. Дані власників ніколи не читаються. Найбільший розмір файлу — 200 МБ.</translation>
</message>
<message>
<source>Exchange file</source>
<translation>Обмінний файл</translation>
</message>
<message>
<source>XML or IN4, also inside a ZIP.</source>
<translation>XML або IN4, зокрема в архіві ZIP.</translation>
</message>
<message>
<source>Left empty, it is found from the file.</source>
<translation>Якщо не задано, визначається за файлом.</translation>
</message>
<message>
<source>Parcels</source>
<translation>Ділянки</translation>
</message>
<message>
<source>The parcels with their holes. A land valuation file gives its territorial zone instead.</source>
<translation>Ділянки з внутрішніми контурами. Файл грошової оцінки дає замість них територіальну зону.</translation>
</message>
<message>
<source>Boundary points</source>
<translation>Поворотні точки меж</translation>
</message>
<message>
<source>All points of the file.</source>
<translation>Усі точки файлу.</translation>
</message>
<message>
<source>Land uses</source>
<translation>Угіддя</translation>
</message>
<message>
<source>Those of all parcels in the file.</source>
<translation>Для всіх ділянок файлу.</translation>
</message>
<message>
<source>Restrictions</source>
<translation>Обмеження</translation>
</message>
<message>
<source>Boundaries with neighbours</source>
<translation>Межі із суміжниками</translation>
</message>
<message>
<source>A line for each neighbour of every parcel.</source>
<translation>Лінія для кожного суміжника кожної ділянки.</translation>
</message>
<message>
<source>The file has no parcel and no territorial zone. Points in it: {count}; to get them, run “Import a cadastral XML file” with the output “Boundary points”.</source>
<translation>У файлі немає ні ділянки, ні територіальної зони. Точок у ньому: {count}; щоб отримати їх, запустіть «Імпортувати кадастровий файл XML» і задайте результат «Поворотні точки меж».</translation>
</message>
<message>
<source>A land use of parcel</source>
<translation>Угіддя ділянки</translation>
</message>
<message>
<source>A restriction of parcel</source>
<translation>Обмеження ділянки</translation>
</message>
<message>
<source>In the file: parcels {parcels}, land uses {uses}, restrictions {restrictions}, neighbours {neighbours}, points {points}.</source>
<translation>У файлі: ділянок {parcels}, угідь {uses}, обмежень {restrictions}, суміжників {neighbours}, точок {points}.</translation>
</message>
<message>
<source>Parcels whose purpose or category has no code, and is left out: {count}.</source>
<translation>Ділянок, у яких цільове призначення чи категорію пропущено через відсутність коду: {count}.</translation>
</message>
<message>
<source>Territorial zones or cadastral quarters that are listed with the parcels: {count}.</source>
<translation>Територіальних зон або кадастрових кварталів, наведених разом із ділянками: {count}.</translation>
</message>
<message>
<source>The file gives its system as {stated}. Its coordinates are read as local ones.</source>
<translation>Система, вказана у файлі: {stated}. Координати прочитано як місцеві.</translation>
</message>
<message>
<source>The file states {stated}; it is read in {crs}.</source>
<translation>Система, вказана у файлі: {stated}. Файл прочитано в системі {crs}.</translation>
</message>
<message>
<source>Import a coordinate catalogue</source>
<translation>Імпортувати каталог координат</translation>
</message>
<message>
<source>Reads a list of coordinates from text, a workbook, a Word document, DXF, KML, Leica GSI, Sokkia SDR or AutoCAD's LIST, also inside a ZIP.</source>
<translation>Читає список координат із тексту, електронної таблиці, документа Word, файлів DXF, KML, Leica GSI і Sokkia SDR або з результату команди LIST (СПИСОК) в AutoCAD, зокрема з архіву ZIP.</translation>
</message>
<message>
<source>A file is known by its content, whatever its name. These kinds are read here or by “Import a cadastral XML file”: {suffixes}.</source>
<translation>Вид файлу визначається за вмістом, а не за назвою. Цей інструмент або «Імпортувати кадастровий файл XML» читає такі файли: {suffixes}.</translation>
</message>
<message>
<source>X is north. The encoding, the separator and the columns are found from the file, and the log says what each column and each other row was taken for. A row that may be a point but cannot be read stops the run with its line number.</source>
<translation>Вісь X спрямована на північ. Кодування, роздільник і стовпці визначаються за файлом, а журнал повідомляє, як прочитано кожен стовпець і кожен рядок без точки. Рядок, який може бути точкою, але не читається, перериває виконання із зазначенням його номера.</translation>
</message>
<message>
<source>An old title deed lists bearings or rhumbs and lengths, and no coordinates. Give its first corner: the boundary is built from there, and the log states the misclosure.</source>
<translation>У старому державному акті є лише дирекційні кути або румби та міри ліній, без координат. Вкажіть його першу точку: від неї буде побудовано межу, а в журналі — наведено нев’язку.</translation>
</message>
<message>
<source>A ring ends where its first point is repeated. The parcel's next ring is a hole if it lies inside, and otherwise a separate part. A mistyped digit that moves a point only a little may pass unnoticed, so check the drawing. The limit is 200 MB.</source>
<translation>Контур закінчується там, де повторено його першу точку. Наступний контур ділянки стає внутрішнім, якщо лежить усередині, інакше — окремою частиною. Описка, що лише трохи зміщує точку, може лишитися непоміченою, тому перевірте креслення. Найбільший розмір файлу — 200 МБ.</translation>
</message>
<message>
<source>Catalogue</source>
<translation>Каталог</translation>
</message>
<message>
<source>A row for each point: its name, X, Y and perhaps a height.</source>
<translation>По рядку на точку: назва, X, Y і, можливо, висота.</translation>
</message>
<message>
<source>The one that the catalogue is in. Leave it empty for a local system.</source>
<translation>Система, в якій складено каталог. Для місцевої системи міста залиште порожньою.</translation>
</message>
<message>
<source>What to make</source>
<translation>Що побудувати</translation>
</message>
<message>
<source>Polygons and lines follow the rows' order.</source>
<translation>Полігони та лінії будуються в порядку рядків.</translation>
</message>
<message>
<source>Polygons</source>
<translation>Полігони</translation>
</message>
<message>
<source>First corner</source>
<translation>Перша точка межі</translation>
</message>
<message>
<source>Only for a list of bearings and lengths: the X (north) and Y (east) of its first point. For several boundaries, put “ / ” between their first corners.</source>
<translation>Лише для списку кутів і довжин: X (північ) та Y (схід) його першої точки. Якщо меж кілька, розділіть їхні перші точки знаком « / ».</translation>
</message>
<message>
<source>Share the misclosure by length</source>
<translation>Розподілити нев’язку пропорційно довжинам</translation>
</message>
<message>
<source>Only for a list of bearings and lengths. Every side then changes a little. Otherwise the last side takes the whole misclosure.</source>
<translation>Лише для списку кутів і довжин. Тоді трохи змінюється кожна сторона. Інакше вся нев’язка припадає на останню сторону.</translation>
</message>
<message>
<source>As found from the file</source>
<translation>Визначити за файлом</translation>
</message>
<message>
<source>Tab</source>
<translation>Табуляція</translation>
</message>
<message>
<source>Two or more spaces</source>
<translation>Два пробіли або більше</translation>
</message>
<message>
<source>Any spaces</source>
<translation>Будь-які пробіли</translation>
</message>
<message>
<source>Order of the coordinates</source>
<translation>Порядок координат</translation>
</message>
<message>
<source>In the file, from left to right.</source>
<translation>У файлі, зліва направо.</translation>
</message>
<message>
<source>Separator</source>
<translation>Роздільник</translation>
</message>
<message>
<source>The character between the columns of a text file.</source>
<translation>Знак між стовпцями текстового файлу.</translation>
</message>
<message>
<source>Columns</source>
<translation>Стовпці</translation>
</message>
<message>
<source>What each column holds, from left to right, such as: name, x, y, -, h. The words are name, x, y, h, code, parcel, contour and area. A hyphen skips a column.</source>
<translation>Вміст стовпців зліва направо, наприклад: name, x, y, -, h. Можливі слова: name (назва точки), x, y, h (висота), code (код), parcel (ділянка), contour (контур), area (площа). Дефіс пропускає стовпець.</translation>
</message>
<message>
<source>Encoding</source>
<translation>Кодування</translation>
</message>
<message>
<source>Such as cp866 or koi8-u.</source>
<translation>Наприклад, cp866 або koi8-u.</translation>
</message>
<message>
<source>Sheet or part of the file</source>
<translation>Аркуш або частина файлу</translation>
</message>
<message>
<source>The sheet's name. It is needed only if several sheets hold coordinates. For a drawing, the names of the layers to read; for a document, the numbers of tables.</source>
<translation>Назва аркуша. Потрібна, лише якщо координати є на кількох аркушах. Для креслення — назви шарів, які слід прочитати; для документа — номери таблиць.</translation>
</message>
<message>
<source>From the catalogue</source>
<translation>Об’єкти з каталогу</translation>
</message>
<message>
<source>In the catalogue's coordinate system.</source>
<translation>У системі координат каталогу.</translation>
</message>
<message>
<source>the point's code</source>
<translation>код точки</translation>
</message>
<message>
<source>A KML file is always in WGS 84, and so is the result.</source>
<translation>Файл KML завжди у WGS 84, тому й результат у цій системі.</translation>
</message>
<message>
<source>{crs} is not used, since a KML file is always in WGS 84. For another system, reproject the result.</source>
<translation>Систему {crs} не використано, бо файл KML завжди у WGS 84. Щоб отримати іншу систему, перерахуйте результат.</translation>
</message>
<message>
<source>Points: {count}, on lines {first} to {last}. The first is {name}, at {x_axis} {x:.12g}, {y_axis} {y:.12g}.</source>
<translation>Точок: {count}, у рядках від {first} до {last}. Перша — {name}: {x_axis} {x:.12g}, {y_axis} {y:.12g}.</translation>
</message>
<message>
<source>Bearings and lengths need a plane, and {crs} is geographic. Choose a projected system, or clear “First corner” if the file has coordinates.</source>
<translation>Для кутів і довжин потрібна площина, а {crs} — географічна система. Виберіть плоску систему або, якщо у файлі координати, очистьте поле «Перша точка межі».</translation>
</message>
<message>
<source>Choose the right system, correct the file, or set “Order of the coordinates” under the advanced parameters.</source>
<translation>Виберіть правильну систему, виправте файл або задайте «Порядок координат» у додаткових параметрах (Advanced Parameters).</translation>
</message>
<message>
<source>Points with no names are numbered in order. Lines: {lines}.</source>
<translation>Точки без назв пронумеровано за порядком. Рядки: {lines}.</translation>
</message>
<message>
<source>Rows that only repeat a ring's first point are left out. Lines: {lines}.</source>
<translation>Рядки, які лише повторюють першу точку контуру, пропущено: {lines}.</translation>
</message>
<message>
<source>Warnings: {count}. Read them before using the results.</source>
<translation>Попереджень: {count}. Прочитайте їх, перш ніж користуватися результатами.</translation>
</message>
<message>
<source>No parcel was measured. The warnings above say why.</source>
<translation>Площу жодної ділянки не обчислено. Причину наведено в попередженнях вище.</translation>
</message>
<message>
<source>Errors</source>
<translation>Помилки</translation>
</message>
<message>
<source>Warnings</source>
<translation>Попередження</translation>
</message>
<message>
<source>Check parcels</source>
<translation>Перевірити ділянки</translation>
</message>
<message>
<source>Finds overlaps, gaps and other faults of parcels, and marks each on the map with its size and a sentence.</source>
<translation>Знаходить накладання, розриви та інші вади ділянок і позначає кожну на карті з її розміром і поясненням.</translation>
</message>
<message>
<source>Parcels are compared with each other, with the unselected rest of their layer, and with “Neighbouring parcels”. Their corners, names of corners, recorded areas, cadastral numbers, land uses and restrictions are checked too.</source>
<translation>Ділянки порівнюються між собою, з невибраною рештою їхнього шару та з шаром «Суміжні ділянки». Перевіряються також їхні поворотні точки, назви точок, площі за документами, кадастрові номери, угіддя й обмеження.</translation>
</message>
<message>
<source>A parcel's own old copy or its parent among the neighbours is no overlap. Where that is only a guess, there is a warning.</source>
<translation>Якщо серед суміжних є попередня версія самої ділянки чи ділянка, з якої її утворено, це не вважається накладанням. Коли це лише припущення, буде попередження.</translation>
</message>
<message>
<source>An error is what a parcel may be refused for, and a warning deserves a look. An overlap no wider than 14 mm is a sliver of rounding, and only a warning.</source>
<translation>Через помилку можуть відмовити в реєстрації ділянки, а попередження варто переглянути. Накладання завширшки до 14 мм — це смужка від округлення, і воно дає лише попередження.</translation>
</message>
<message>
<source>Polygons that must cover each parcel, with no overlap.</source>
<translation>Полігони, які мають покривати кожну ділянку без накладань.</translation>
</message>
<message>
<source>Polygons that must each lie inside a parcel.</source>
<translation>Полігони, кожен з яких має лежати в межах ділянки.</translation>
</message>
<message>
<source>A narrower strip is a gap, and nearer corners nearly meet. Up to 20 m.</source>
<translation>Вужча смуга вважається розривом, а ближчі точки — такими, що майже збігаються. До 20 м.</translation>
</message>
<message>
<source>Tolerance, m</source>
<translation>Допуск, м</translation>
</message>
<message>
<source>In hectares or square metres. Left empty, the field area_doc is used.</source>
<translation>У гектарах або квадратних метрах. Якщо не задано, використовується поле area_doc.</translation>
</message>
<message>
<source>A point for each problem.</source>
<translation>Точка для кожного зауваження.</translation>
</message>
<message>
<source>Problems</source>
<translation>Зауваження</translation>
</message>
<message>
<source>The overlaps, the gaps and the other problems that have an area, as polygons.</source>
<translation>Накладання, розриви та інші зауваження, що мають площу, у вигляді полігонів.</translation>
</message>
<message>
<source>Outlines of the problems</source>
<translation>Контури зауважень</translation>
</message>
<message>
<source>Report of the check</source>
<translation>Звіт про перевірку</translation>
</message>
<message>
<source>A line for each problem, as PDF or HTML.</source>
<translation>Рядок для кожного зауваження, у PDF або HTML.</translation>
</message>
<message>
<source>The tolerance is {tolerance:g} m, but must be from 0 to {limit} m. The usual one is 0.3 m.</source>
<translation>Допуск дорівнює {tolerance:g} м, а має бути від 0 до {limit} м. Звичайний допуск — 0,3 м.</translation>
</message>
<message>
<source>There are no parcels to check. Select some, or choose another layer.</source>
<translation>Немає ділянок для перевірки. Виберіть ділянки або інший шар.</translation>
</message>
<message>
<source>Errors: {errors}. Warnings: {warnings}.</source>
<translation>Помилок: {errors}. Попереджень: {warnings}.</translation>
</message>
<message>
<source>This is not the check of the State Land Cadastre, and does not replace it. Run the register's own check before you apply.</source>
<translation>Це не перевірка Державного земельного кадастру, і вона її не замінює. Перш ніж подавати заяву, пройдіть перевірку в самому кадастрі.</translation>
</message>
<message>
<source>The land uses or the restrictions could not be laid over the parcels. Check whether any of them crosses itself.</source>
<translation>Угіддя чи обмеження не вдалося накласти на ділянки. Перевірте, чи немає в їхніх межах самоперетинів.</translation>
</message>
<message>
<source>The coordinates have only {decimals} decimals of a degree, so an overlap up to {width:.2f} m wide may be only their rounding. Errors of that kind: {count}. Check them by the parcels' coordinates in metres.</source>
<translation>Координати задано в градусах лише до {decimals}-го знака після коми, тому накладання завширшки до {width:.2f} м, можливо, спричинене самим округленням. Таких помилок: {count}. Перевірте їх за координатами ділянок у метрах.</translation>
</message>
<message>
<source>A corner of parcel “{parcel}” lies {distance:.3f} m from a corner of “{other}”. If they are one point, give them the same coordinates.</source>
<translation>Поворотна точка ділянки «{parcel}» лежить за {distance:.3f} м від точки ділянки «{other}». Якщо це одна точка, дайте їм однакові координати.</translation>
</message>
<message>
<source>A corner of “{other}” lies on a side of parcel “{parcel}”, which has no corner there.</source>
<translation>Поворотна точка ділянки «{other}» лежить на стороні ділянки «{parcel}», яка не має там точки.</translation>
</message>
<message>
<source>A corner of “{other}” lies {distance:.3f} m from a side of parcel “{parcel}”, which has no corner there.</source>
<translation>Поворотна точка ділянки «{other}» лежить за {distance:.3f} м від сторони ділянки «{parcel}», яка не має там точки.</translation>
</message>
<message>
<source>The XML or IN4 that the parcels were imported from. Its ids, points and lines are checked too.</source>
<translation>XML або IN4, з якого імпортовано ділянки. Його ідентифікатори, точки й лінії теж буде перевірено.</translation>
</message>
<message>
<source>The layer does not have the coordinates of the exchange file, so the file's problems have no place on the map.</source>
<translation>Координати шару не ті, що в обмінному файлі, тому зауваження до файлу не мають місця на карті.</translation>
</message>
<message>
<source>The coordinates are in no known system: the file names none, or they do not fit the one that it names, as when X and Y are swapped.</source>
<translation>Система координат невідома: файл її не називає або координати не відповідають названій, як буває, коли X і Y переставлено.</translation>
</message>
<message>
<source>The file does not name its system.</source>
<translation>У файлі не названо систему координат.</translation>
</message>
<message>
<source>Parcel “{name}”. {reason}</source>
<translation>Ділянка «{name}». {reason}</translation>
</message>
<message>
<source>A gap of {area:.2f} m², up to {width:.3f} m wide, lies between parcel “{parcel}” and “{other}”.</source>
<translation>Між ділянками «{parcel}» і «{other}» є розрив площею {area:.2f} м², завширшки до {width:.3f} м.</translation>
</message>
<message>
<source>A gap of {area:.2f} m², up to {width:.3f} m wide, lies between parcel “{parcel}” and its neighbours: {other}.</source>
<translation>Розрив площею {area:.2f} м², завширшки до {width:.3f} м, лежить між ділянкою «{parcel}» і суміжними: {other}.</translation>
</message>
<message>
<source>One corner of parcel “{parcel}” has several names: {names}.</source>
<translation>Одна поворотна точка ділянки «{parcel}» має кілька назв: {names}.</translation>
</message>
<message>
<source>The name {name} of a corner of parcel “{parcel}” is also that of another corner, {distance:.2f} m away.</source>
<translation>Назву {name} поворотної точки ділянки «{parcel}» має ще одна точка, за {distance:.2f} м від неї.</translation>
</message>
<message>
<source>Neighbours compared: {count}.</source>
<translation>Суміжних ділянок, з якими виконано порівняння: {count}.</translation>
</message>
<message>
<source>No neighbouring parcel lies within {distance} m, so no overlap is ruled out. Check the neighbours' coordinate system, and that X and Y are not swapped.</source>
<translation>У межах {distance} м немає жодної суміжної ділянки, тож відсутність накладань не підтверджено. Перевірте систему координат суміжних ділянок і чи не переплутано X та Y.</translation>
</message>
<message>
<source>Parcel “{parcel}” overlaps “{other}” by {area:.2f} m², up to {width:.3f} m wide, until that neighbour's new boundary is registered.</source>
<translation>Ділянка «{parcel}» накладається на «{other}» (площа {area:.2f} м², ширина до {width:.3f} м), доки нову межу цієї суміжної ділянки не зареєстровано.</translation>
</message>
<message>
<source>The neighbour “{other}” of parcel “{parcel}” is no valid polygon, so an overlap with it may be missed. Mend it, and check again.</source>
<translation>Ділянка «{other}», суміжна з «{parcel}», не є коректним полігоном, тож накладання на неї може бути не виявлено. Виправте її та перевірте ще раз.</translation>
</message>
<message>
<source>Parcel “{parcel}” of {area:.0f} m² is taken to replace “{other}” of {old_area:.0f} m². If that is another parcel, the two overlap.</source>
<translation>Вважається, що ділянка «{parcel}» площею {area:.0f} м² замінює «{other}» площею {old_area:.0f} м². Якщо це інша ділянка, вони накладаються.</translation>
</message>
<message>
<source>Parcel “{parcel}” could not be laid over the polygons around it. Check whether any of them crosses itself.</source>
<translation>Ділянку «{parcel}» не вдалося накласти на полігони навколо неї. Перевірте, чи немає в їхніх межах самоперетинів.</translation>
</message>
<message>
<source>Parcel “{parcel}” overlaps “{other}” in a sliver of {area:.2f} m², only {width:.3f} m wide, as rounding leaves. Give both the same corners there.</source>
<translation>Ділянка «{parcel}» накладається на «{other}» смужкою площею {area:.2f} м², завширшки лише {width:.3f} м, як буває від округлення. Задайте там обом однакові поворотні точки.</translation>
</message>
<message>
<source>Parcel “{parcel}” overlaps “{other}” by {area:.2f} m², up to {width:.3f} m wide.</source>
<translation>Ділянка «{parcel}» накладається на «{other}»: площа {area:.2f} м², ширина до {width:.3f} м.</translation>
</message>
<message>
<source>The corners' names cannot be tied to the vertices, and are not checked.</source>
<translation>Назви поворотних точок не вдається зіставити з вершинами, тому їх не перевірено.</translation>
</message>
<message>
<source>The land use or restriction “{other}” lies in parcel “{parcel}”, but has the cadastral number {number}.</source>
<translation>Угіддя чи обмеження «{other}» лежить у ділянці «{parcel}», але має кадастровий номер {number}.</translation>
</message>
<message>
<source>Restriction “{other}” of parcel “{parcel}”</source>
<translation>Обмеження «{other}» ділянки «{parcel}»</translation>
</message>
<message>
<source>Land use “{other}” of parcel “{parcel}”</source>
<translation>Угіддя «{other}» ділянки «{parcel}»</translation>
</message>
<message>
<source>{label} lies outside it by {area:.2f} m², up to {width:.3f} m wide.</source>
<translation>{label} виходить за її межі на {area:.2f} м², завширшки до {width:.3f} м.</translation>
</message>
<message>
<source>In parcel “{parcel}” the land uses “{first}” and “{second}” overlap by {area:.2f} m², up to {width:.3f} m wide.</source>
<translation>У ділянці «{parcel}» угіддя «{first}» і «{second}» накладаються: площа {area:.2f} м², ширина до {width:.3f} м.</translation>
</message>
<message>
<source>No land use covers {area:.2f} m² of parcel “{parcel}”, up to {width:.3f} m wide.</source>
<translation>Угіддями не покрито {area:.2f} м² ділянки «{parcel}», завширшки до {width:.3f} м.</translation>
</message>
<message>
<source>The recorded areas of the land uses of parcel “{parcel}” add up to {total:.4f} ha, and not to its {recorded:.4f} ha.</source>
<translation>Сума площ угідь ділянки «{parcel}» за документами — {total:.4f} га, а площа самої ділянки — {recorded:.4f} га.</translation>
</message>
<message>
<source>Restriction “{other}” belongs to none of the parcels.</source>
<translation>Обмеження «{other}» не належить жодній із ділянок.</translation>
</message>
<message>
<source>Left out of “{layer}”: no polygon, or one that cannot be transformed.</source>
<translation>З набору «{layer}» пропущено: немає полігона або його не вдається перерахувати.</translation>
</message>
<message>
<source>the kind of problem, in English, such as overlap or gap</source>
<translation>вид зауваження англійською, як-от overlap (накладання) або gap (розрив)</translation>
</message>
<message>
<source>Kind</source>
<translation>Вид</translation>
</message>
<message>
<source>Severity</source>
<translation>Важливість</translation>
</message>
<message>
<source>error or warning, in English</source>
<translation>error (помилка) або warning (попередження)</translation>
</message>
<message>
<source>the checked parcel's name</source>
<translation>назва перевіреної ділянки</translation>
</message>
<message>
<source>the neighbour, the land use or the restriction</source>
<translation>суміжна ділянка, угіддя або обмеження</translation>
</message>
<message>
<source>With what</source>
<translation>З чим</translation>
</message>
<message>
<source>the problem's area, or the difference from a recorded one, m²</source>
<translation>площа вади або різниця з площею за документами, м²</translation>
</message>
<message>
<source>its greatest width, or a distance, m</source>
<translation>її найбільша ширина або відстань, м</translation>
</message>
<message>
<source>Width or distance, m</source>
<translation>Ширина або відстань, м</translation>
</message>
<message>
<source>Problem</source>
<translation>Зауваження</translation>
</message>
<message>
<source>what is wrong, in words</source>
<translation>що не так, словами</translation>
</message>
<message>
<source>m²</source>
<translation>м²</translation>
</message>
<message>
<source>m</source>
<translation>м</translation>
</message>
<message>
<source>No recorded area was checked. If the parcels have them, choose their field in “Field with the recorded area”.</source>
<translation>Площі за документами не перевірено. Якщо вони відомі, вкажіть «Поле з площею за документом».</translation>
</message>
<message>
<source>The cadastral number “{number}” does not have the form 0000000000:00:000:0000.</source>
<translation>Кадастровий номер «{number}» не має вигляду 0000000000:00:000:0000.</translation>
</message>
<message>
<source>The cadastral number {number} is given to several parcels: {count}.</source>
<translation>Кадастровий номер {number} мають кілька ділянок: {count}.</translation>
</message>
<message>
<source>The coordinates are in {crs}, but the cadastre works in the regional systems of UCS-2000. Before you apply, convert the parcel and its neighbours together, by the same transformation, or they will no longer meet.</source>
<translation>Координати задано в {crs}, а кадастр ведеться в місцевих системах координат УСК-2000 (МСК). Перш ніж подавати заяву, перерахуйте в МСК ділянку разом із суміжними, тим самим способом, інакше їхні межі розійдуться.</translation>
</message>
<message>
<source>Check of land parcels</source>
<translation>Перевірка земельних ділянок</translation>
</message>
<message>
<source>No problem was found</source>
<translation>Зауважень не знайдено</translation>
</message>
<message>
<source>not given, so not checked</source>
<translation>не задано, тому не перевірено</translation>
</message>
<message>
<source>each other</source>
<translation>між собою</translation>
</message>
<message>
<source>the layer's other parcels ({count})</source>
<translation>з рештою ділянок шару ({count})</translation>
</message>
<message>
<source>the layer “{layer}”</source>
<translation>із шаром «{layer}»</translation>
</message>
<message>
<source>Parcels checked</source>
<translation>Перевірено ділянок</translation>
</message>
<message>
<source>Compared with</source>
<translation>Ділянки порівняно</translation>
</message>
<message>
<source>no other parcel, so overlaps are not checked</source>
<translation>ні з чим, тому накладань не перевірено</translation>
</message>
<message>
<source>Date of the check</source>
<translation>Дата перевірки</translation>
</message>
<message>
<source>An error is what a parcel may be refused for, and a warning deserves a look. The check covers overlaps, gaps and corners between the parcels that it was given, the shape of each boundary and, where the layer has them, the corners' names, the recorded areas and the cadastral numbers.</source>
<translation>Помилка — це те, через що можуть відмовити в реєстрації, а попередження варто переглянути. Перевірка охоплює накладання, розриви та поворотні точки між наданими ділянками, форму кожної межі, а також, якщо вони є в шарі, назви точок, площі за документами й кадастрові номери.</translation>
</message>
<message>
<source>In the exchange file it covers ids, unused points and lines, the lines' lengths and disputed boundaries, but not the file's schema, its signature or the owners' data.</source>
<translation>В обмінному файлі вона охоплює ідентифікатори, невикористані точки й лінії, довжини ліній і спірні межі, але не відповідність схемі, підпис чи дані власників.</translation>
</message>
<message>
<source>One error may hide another, so check the file again once it is mended.</source>
<translation>Одна помилка може приховувати іншу, тож після виправлення перевірте файл ще раз.</translation>
</message>
<message>
<source>Parcels overlap</source>
<translation>Накладання ділянок</translation>
</message>
<message>
<source>A neighbour is taken to be replaced</source>
<translation>Суміжна ділянка вважається заміненою</translation>
</message>
<message>
<source>A gap between parcels</source>
<translation>Розрив між ділянками</translation>
</message>
<message>
<source>Corners nearly meet</source>
<translation>Поворотні точки майже збігаються</translation>
</message>
<message>
<source>A side lacks a neighbour's corner</source>
<translation>На стороні немає точки суміжника</translation>
</message>
<message>
<source>A boundary crosses itself</source>
<translation>Межа перетинає сама себе</translation>
</message>
<message>
<source>No valid polygon</source>
<translation>Немає коректного полігона</translation>
</message>
<message>
<source>A spike</source>
<translation>Гострий виступ</translation>
</message>
<message>
<source>A repeated corner</source>
<translation>Повторена поворотна точка</translation>
</message>
<message>
<source>One name for two corners</source>
<translation>Одна назва у двох точок</translation>
</message>
<message>
<source>Two names for one corner</source>
<translation>Дві назви в однієї точки</translation>
</message>
<message>
<source>A parcel's recorded area differs</source>
<translation>Площа ділянки не відповідає документам</translation>
</message>
<message>
<source>A repeated cadastral number</source>
<translation>Повторений кадастровий номер</translation>
</message>
<message>
<source>A malformed cadastral number</source>
<translation>Неправильний формат кадастрового номера</translation>
</message>
<message>
<source>An obsolete or doubtful coordinate system</source>
<translation>Застаріла або сумнівна система координат</translation>
</message>
<message>
<source>A part has another parcel's number</source>
<translation>Угіддя чи обмеження має номер іншої ділянки</translation>
</message>
<message>
<source>Ground with no land use</source>
<translation>Частина ділянки без угідь</translation>
</message>
<message>
<source>Land uses overlap</source>
<translation>Накладання угідь</translation>
</message>
<message>
<source>A land use outside its parcel</source>
<translation>Угіддя виходить за межі ділянки</translation>
</message>
<message>
<source>A land use's recorded area differs</source>
<translation>Площа угіддя не відповідає документам</translation>
</message>
<message>
<source>Land uses do not add up</source>
<translation>Сума площ угідь не дорівнює площі ділянки</translation>
</message>
<message>
<source>A restriction outside its parcel</source>
<translation>Обмеження виходить за межі ділянки</translation>
</message>
<message>
<source>A restriction's recorded area differs</source>
<translation>Площа обмеження не відповідає документам</translation>
</message>
<message>
<source>An id that leads nowhere</source>
<translation>Посилання на відсутню точку чи лінію</translation>
</message>
<message>
<source>A repeated id</source>
<translation>Повторений ідентифікатор</translation>
</message>
<message>
<source>A broken or missing boundary</source>
<translation>Межу розірвано або не задано</translation>
</message>
<message>
<source>A value that cannot be read</source>
<translation>Значення, яке не вдається прочитати</translation>
</message>
<message>
<source>No recorded area</source>
<translation>Площу не зазначено</translation>
</message>
<message>
<source>A repeated side</source>
<translation>Повторена сторона</translation>
</message>
<message>
<source>An unused point</source>
<translation>Невикористана точка</translation>
</message>
<message>
<source>An unused line</source>
<translation>Невикористана лінія</translation>
</message>
<message>
<source>A line's length differs</source>
<translation>Довжина лінії не відповідає координатам</translation>
</message>
<message>
<source>A disputed boundary</source>
<translation>Спірна межа</translation>
</message>
<message>
<source>Problems that are not listed here, but are in the layer: {count}.</source>
<translation>Зауважень, яких немає в цьому переліку, але які є в шарі: {count}.</translation>
</message>
<message>
<source>A size is an area, or a greatest width or a distance.</source>
<translation>Розмір — це площа, найбільша ширина або відстань.</translation>
</message>
<message>
<source>Size</source>
<translation>Розмір</translation>
</message>
<message>
<source>Longitude</source>
<translation>Довгота</translation>
</message>
<message>
<source>{area:.2f} m²</source>
<translation>{area:.2f} м²</translation>
</message>
<message>
<source>{length:.3f} m</source>
<translation>{length:.3f} м</translation>
</message>
<message>
<source>The boundary of parcel “{parcel}” runs out and back along one line.</source>
<translation>Межа ділянки «{parcel}» іде вперед і повертається тією самою лінією.</translation>
</message>
<message>
<source>The boundary of parcel “{parcel}” crosses itself. Check the order of its corners.</source>
<translation>Межа ділянки «{parcel}» перетинає сама себе. Перевірте порядок її поворотних точок.</translation>
</message>
<message>
<source>Nothing else is checked in it until that is mended.</source>
<translation>Доки це не виправлено, більше нічого в ній не перевіряється.</translation>
</message>
<message>
<source>The boundary of parcel “{parcel}” has this corner more than once.</source>
<translation>Ця поворотна точка повторюється в межі ділянки «{parcel}».</translation>
</message>
<message>
<source>The boundary of parcel “{parcel}” has a spike {length:.2f} m long and {width:.3f} m wide. Check this corner.</source>
<translation>Межа ділянки «{parcel}» має гострий виступ чи виріз завдовжки {length:.2f} м і завширшки {width:.3f} м. Перевірте цю точку.</translation>
</message>
<message>
<source>Fit a parcel to its neighbours</source>
<translation>Узгодити ділянку із суміжними</translation>
</message>
<message>
<source>Brings a surveyed boundary onto its registered neighbours and, on request, to the title's area.</source>
<translation>Суміщає виміряну межу з межами зареєстрованих суміжних ділянок і, якщо потрібно, доводить площу до зазначеної в правовстановлюючому документі.</translation>
</message>
<message>
<source>Within the tolerance, a corner takes a registered corner's coordinates and name, or goes onto a neighbour's side, and a registered corner beside a side is inserted in it. Registered corners never move. The others are rounded, and give the title's area by the least shifts. The log lists every shift.</source>
<translation>У межах допуску поворотна точка набуває координат і назви зареєстрованої або лягає на сторону суміжної ділянки, а зареєстровану точку біля сторони буде вставлено в цю сторону. Зареєстровані точки ніколи не зміщуються. Координати решти точок округлюються, а площа за документом досягається їх найменшими зміщеннями. Кожне зміщення наведено в журналі.</translation>
</message>
<message>
<source>A parcel that cannot be fitted within the tolerance is kept as it is, with the reason. Parcels that share corners keep sharing them, and those that are not selected are neighbours. One run takes up to 2000 parcels.</source>
<translation>Ділянка, яку не можна узгодити в межах допуску, лишається без змін, із зазначенням причини. Спільні поворотні точки ділянок лишаються спільними, а невибрані ділянки вважаються суміжними. За один запуск — до 2000 ділянок.</translation>
</message>
<message>
<source>The shifts have:</source>
<translation>Поля зміщень:</translation>
</message>
<message>
<source>The registered parcels, in any coordinate system. They never move.</source>
<translation>Зареєстровані ділянки в будь-якій системі координат. Вони ніколи не зміщуються.</translation>
</message>
<message>
<source>How near a corner or a side must be, and the most that the boundary may move.</source>
<translation>Наскільки близько має бути точка чи сторона і наскільки щонайбільше може зміститися межа.</translation>
</message>
<message>
<source>Decimals of the free corners</source>
<translation>Знаків після коми в координатах вільних точок</translation>
</message>
<message>
<source>Every parcel: fitted, or as it was if it is refused.</source>
<translation>Усі ділянки: узгоджені або, якщо це не вдалося, без змін.</translation>
</message>
<message>
<source>Fitted parcels</source>
<translation>Узгоджені ділянки</translation>
</message>
<message>
<source>A line from each corner's old position to its new one.</source>
<translation>Лінія від старого положення кожної поворотної точки до нового.</translation>
</message>
<message>
<source>Shifts</source>
<translation>Зміщення</translation>
</message>
<message>
<source>Parcels fitted</source>
<translation>Узгоджено ділянок</translation>
</message>
<message>
<source>Parcels refused</source>
<translation>Не узгоджено ділянок</translation>
</message>
<message>
<source>There are {count} parcels, but one run takes from 1 to {limit}. Select some.</source>
<translation>Ділянок: {count}, а за один запуск можна обробити від 1 до {limit}. Виберіть потрібні.</translation>
</message>
<message>
<source>The parcel cannot be laid over those round it. Check whether any of them crosses itself.</source>
<translation>Ділянку не вдається накласти на навколишні. Перевірте, чи немає в якійсь із них самоперетину.</translation>
</message>
<message>
<source>{parcel} is not fitted. {reason}</source>
<translation>{parcel}: не узгоджено. {reason}</translation>
</message>
<message>
<source>The boundary was fitted to its neighbours.</source>
<translation>Межу узгоджено із суміжними ділянками.</translation>
</message>
<message>
<source>The boundaries were fitted to their neighbours.</source>
<translation>Межі узгоджено із суміжними ділянками.</translation>
</message>
<message>
<source>The boundary was adjusted to the title's area.</source>
<translation>Межу скориговано до площі за документом.</translation>
</message>
<message>
<source>Where a title's area was given, the boundary was adjusted to it.</source>
<translation>Межі ділянок, для яких задано площу за документом, скориговано до цієї площі.</translation>
</message>
<message>
<source>The corners were rounded.</source>
<translation>Координати поворотних точок округлено.</translation>
</message>
<message>
<source>The largest shift is {shift:.3f} m.</source>
<translation>Найбільше зміщення — {shift:.3f} м.</translation>
</message>
<message>
<source>The neighbours' corners were converted from {crs}.</source>
<translation>Поворотні точки суміжних ділянок перераховано з {crs}.</translation>
</message>
<message>
<source>Not fitted: {names}.</source>
<translation>Не узгоджено: {names}.</translation>
</message>
<message>
<source>The neighbours are in {crs}, where their corners and all areas have other figures. If that is the system of registration, choose it under “Coordinate system”.</source>
<translation>Суміжні ділянки задано в {crs}, де їхні координати й усі площі мають інші значення. Якщо реєстрація ведеться в цій системі, виберіть її в полі «Система координат».</translation>
</message>
<message>
<source>The parcels and their neighbours are one layer, so all of them count as surveyed, and registered corners may have moved. Select the surveyed parcels, and tick “Selected features only”.</source>
<translation>Ділянки й суміжні ділянки задано одним шаром, тому всі вони вважаються виміряними, і зареєстровані точки могли зміститися. Виберіть виміряні ділянки й позначте «Тільки вибрані об’єкти».</translation>
</message>
<message>
<source>The parcel's area is measured in {own}, and that of the parcels beside it in {other}. Choose one system for all under “Coordinate system”.</source>
<translation>Площу цієї ділянки обчислюють у {own}, а площі сусідніх — у {other}. Виберіть одну систему для всіх у полі «Система координат».</translation>
</message>
<message>
<source>The tolerance is {tolerance:g} m. Give metres, more than 0 and at most {most}, such as 0.3.</source>
<translation>Допуск становить {tolerance:g} м. Задайте його в метрах, більше за 0 і не більше за {most}, наприклад 0,3.</translation>
</message>
<message>
<source>The count of decimals is {decimals}. Give 2, as the cadastre takes, or 3.</source>
<translation>Кількість знаків після коми — {decimals}. Задайте 2, як у кадастрі, або 3.</translation>
</message>
<message>
<source>{other} by {area:.2f} m², up to {width:.3f} m wide</source>
<translation>{other} на {area:.2f} м², завширшки до {width:.3f} м</translation>
</message>
<message>
<source>{parcel} is fitted, but overlaps a parcel that is not: {overlap}. Mend that one, and fit the two together.</source>
<translation>{parcel}: узгоджено, але є накладання на неузгоджену ділянку {overlap}. Виправте ту ділянку й узгодьте обидві разом.</translation>
</message>
<message>
<source>The parcel overlaps {overlap}, and the tolerance is {tolerance:g} m. Check the survey and the coordinate systems of both.</source>
<translation>Ділянка накладається на {overlap}, а допуск становить {tolerance:g} м. Перевірте вимірювання та системи координат обох ділянок.</translation>
</message>
<message>
<source>To meet its neighbours the boundary would move by {shift:.3f} m, and the tolerance is {tolerance:g} m. Check the survey, or take a greater tolerance.</source>
<translation>Щоб збігтися із суміжними, межа мала б зміститися на {shift:.3f} м, а допуск становить {tolerance:g} м. Перевірте вимірювання або збільште допуск.</translation>
</message>
<message>
<source>The fitted boundary would cross or touch itself: a part of the parcel is narrower than the tolerance of {tolerance:g} m. Mend it there, or take a smaller tolerance.</source>
<translation>Узгоджена межа перетнула б саму себе або торкнулася б себе: частина ділянки вужча за допуск {tolerance:g} м. Виправте її в цьому місці або зменште допуск.</translation>
</message>
<message>
<source>The parcel would still overlap {overlap}. It shares corners with a parcel that is refused or not selected, and those cannot move: fit the two together.</source>
<translation>Ділянка й далі накладалася б на {overlap}. Вона має спільні поворотні точки з неузгодженою або невибраною ділянкою, і їх не можна зміщувати: узгоджуйте обидві разом.</translation>
</message>
<message>
<source>After shifts of up to {tolerance:g} m the parcel would still overlap {overlap}. Check both boundaries there.</source>
<translation>Після зміщень до {tolerance:g} м ділянка й далі накладалася б на {overlap}. Перевірте в цьому місці обидві межі.</translation>
</message>
<message>
<source>So the boundary stays as surveyed. To fit it to its neighbours alone, give no area: in the parcel window, untick “To the title's area”.</source>
<translation>Тому межа залишається такою, як за зніманням. Щоб узгодити її лише із суміжними, не задавайте площі: у вікні ділянки зніміть позначку «До площі за документом».</translation>
</message>
<message>
<source>the most that the boundary has moved, m</source>
<translation>найбільше зміщення межі, м</translation>
</message>
<message>
<source>Largest shift, m</source>
<translation>Найбільше зміщення, м</translation>
</message>
<message>
<source>why the parcel is refused</source>
<translation>чому ділянку не узгоджено</translation>
</message>
<message>
<source>Note on the fit</source>
<translation>Примітка до узгодження</translation>
</message>
<message>
<source>A neighbour is taken in its new outline, but a parcel overlaps its registered one.</source>
<translation>Суміжну ділянку взято в її нових межах, але ділянка накладається на неї в зареєстрованих межах.</translation>
</message>
<message>
<source>The names of a neighbour's corners do not match its vertices, and are not taken.</source>
<translation>Назви поворотних точок суміжної ділянки не відповідають її вершинам, тому їх не взято.</translation>
</message>
<message>
<source>Permitted error of a corner</source>
<translation>Допустима похибка поворотної точки</translation>
</message>
<message>
<source>It depends on where the parcel lies. A greater shift gets a warning.</source>
<translation>Залежить від розташування ділянки. Про більше зміщення буде попереджено.</translation>
</message>
<message>
<source>0.1 m, in a city</source>
<translation>0,1 м, у місті</translation>
</message>
<message>
<source>0.2 m, in a township</source>
<translation>0,2 м, у селищі</translation>
</message>
<message>
<source>0.3 m, in a village</source>
<translation>0,3 м, у селі</translation>
</message>
<message>
<source>0.5 m, outside settlements</source>
<translation>0,5 м, за межами населених пунктів</translation>
</message>
<message>
<source>the corner's name after the fit</source>
<translation>назва поворотної точки після узгодження</translation>
</message>
<message>
<source>Shift, m</source>
<translation>Зміщення, м</translation>
</message>
<message>
<source>the length of its shift, m</source>
<translation>довжина її зміщення, м</translation>
</message>
<message>
<source>why it moved: corner, side, inserted, joined, area or rounding</source>
<translation>причина зміщення: corner (на зареєстровану точку), side (на сторону), inserted (вставлена), joined (на точку іншої виміряної ділянки), area (для досягнення площі) або rounding (округлення)</translation>
</message>
<message>
<source>Cause</source>
<translation>Причина</translation>
</message>
<message>
<source>whether the shift is over the permitted error</source>
<translation>чи перевищує зміщення допустиму похибку</translation>
</message>
<message>
<source>Over the permitted error</source>
<translation>Понад допустиму похибку</translation>
</message>
<message>
<source>{corner}: has not moved.</source>
<translation>{corner}: не зміщено.</translation>
</message>
<message>
<source>The boundary moves by more than a corner's permitted error of {error:g} m. Check the list of shifts.</source>
<translation>Межа зміщується більше ніж на допустиму похибку поворотної точки, {error:g} м. Перевірте перелік зміщень.</translation>
</message>
<message>
<source>onto a registered corner</source>
<translation>на зареєстровану точку</translation>
</message>
<message>
<source>onto a neighbour's side</source>
<translation>на сторону суміжної ділянки</translation>
</message>
<message>
<source>onto another surveyed parcel's corner</source>
<translation>на точку іншої виміряної ділянки</translation>
</message>
<message>
<source>a neighbour's corner, inserted in the side</source>
<translation>точка суміжної ділянки, вставлена у сторону</translation>
</message>
<message>
<source>for the title's area</source>
<translation>для досягнення площі за документом</translation>
</message>
<message>
<source>by rounding</source>
<translation>через округлення</translation>
</message>
<message>
<source>{corner}: {shift:.3f} m (permitted error {error:g} m), {how}.</source>
<translation>{corner}: {shift:.3f} м (допустима похибка {error:g} м), {how}.</translation>
</message>
<message>
<source>The middle of an arc</source>
<translation>Середина дуги</translation>
</message>
<message>
<source>Corner {name}, surveyed as {old}</source>
<translation>Точка {name}, виміряна як {old}</translation>
</message>
<message>
<source>Corner {name}</source>
<translation>Точка {name}</translation>
</message>
<message>
<source>{parcel}: nothing needs to move. Its plane area is {area:.2f} m².</source>
<translation>{parcel}: нічого зміщувати не потрібно. Площа на площині — {area:.2f} м².</translation>
</message>
<message>
<source>{parcel}: the plane area goes from {old:.2f} to {new:.2f} m², and the largest shift is {shift:.3f} m.</source>
<translation>{parcel}: площа на площині змінюється з {old:.2f} на {new:.2f} м², найбільше зміщення — {shift:.3f} м.</translation>
</message>
<message>
<source>Area in the title</source>
<translation>Площа за документом</translation>
</message>
<message>
<source>With its unit, such as 0,1205 га or 1205 м², or the name of a field. Left empty, the area is not fitted.</source>
<translation>З одиницею, наприклад 0,1205 га або 1205 м², чи назва поля. Якщо не задано, площа не узгоджується.</translation>
</message>
<message>
<source>Or a field with that area</source>
<translation>Або поле з цією площею</translation>
</message>
<message>
<source>A number with no unit is read in the unit that brings it nearest to the parcel's area.</source>
<translation>Число без одиниці читається в тій одиниці, за якої воно найближче до площі ділянки.</translation>
</message>
<message>
<source>The title's area is both typed and taken from a field. Clear one of them.</source>
<translation>Площу за документом і введено, і взято з поля. Залиште щось одне.</translation>
</message>
<message>
<source>“{text}” is neither an area nor a field's name. Give a positive number with its unit, such as 0,1205 га or 1205 м².</source>
<translation>«{text}» — не площа і не назва поля. Задайте додатне число з одиницею, наприклад 0,1205 га або 1205 м².</translation>
</message>
<message>
<source>The title's area is empty, so the area is not fitted.</source>
<translation>Площу за документом не заповнено, тому площа не узгоджується.</translation>
</message>
<message>
<source>No result: the title's area is not a positive number of hectares or m².</source>
<translation>Немає результату: площа за документом не є додатним числом гектарів чи м².</translation>
</message>
<message>
<source>Ares</source>
<translation>Сотки</translation>
</message>
<message>
<source>The title's area {size:.10g} has no unit. By the parcel's own area it is: {unit}.</source>
<translation>Площу за документом {size:.10g} задано без одиниці. Судячи з площі самої ділянки, це {unit}.</translation>
</message>
<message>
<source>The title's area is the expression {expression}, which is not worked out for each parcel. Put its values into a field, and choose that field.</source>
<translation>Площу за документом задано виразом {expression}, який не обчислюється для кожної ділянки окремо. Запишіть його значення в поле й виберіть це поле.</translation>
</message>
<message>
<source>the names of the merged parcels, between semicolons</source>
<translation>назви об’єднаних ділянок через крапку з комою</translation>
</message>
<message>
<source>Merged parcels</source>
<translation>Вихідні ділянки</translation>
</message>
<message>
<source>the new parcel's name in a statement or a check, for you to change</source>
<translation>назва нової ділянки у відомості чи перевірці, яку можна змінити</translation>
</message>
<message>
<source>the purpose and the category of land that they all have</source>
<translation>спільні для них цільове призначення та категорія земель</translation>
</message>
<message>
<source>the plane area, and the sum of the merged parcels' rounded plane areas, ha</source>
<translation>площа на площині та сума округлених площ вихідних ділянок на площині, га</translation>
</message>
<message>
<source>Sum of the merged areas, ha</source>
<translation>Сума площ вихідних ділянок, га</translation>
</message>
<message>
<source>Note on the merging</source>
<translation>Примітка до об’єднання</translation>
</message>
<message>
<source>what to check</source>
<translation>що перевірити</translation>
</message>
<message>
<source>Merge parcels</source>
<translation>Об’єднати ділянки</translation>
</message>
<message>
<source>Makes one parcel of adjoining parcels of one purpose, and keeps the corners' names.</source>
<translation>Утворює одну ділянку із суміжних ділянок з однаковим цільовим призначенням і зберігає назви поворотних точок.</translation>
</message>
<message>
<source>Select the parcels, and tick “Selected features only”. Parcels that overlap, leave a sliver between them or have no common side are refused by name.</source>
<translation>Виберіть ділянки й позначте «Тільки вибрані об’єкти». Ділянки, що накладаються, мають між собою розрив або не мають спільної сторони, буде названо й не об’єднано.</translation>
</message>
<message>
<source>A corner where the merged parcels met on a straight side is dropped only if a neighbour's side runs past it. Where a neighbour has a corner, it always stays.</source>
<translation>Точка, у якій вихідні ділянки сходилися на прямій стороні, вилучається, лише якщо сторона суміжної ділянки проходить тут без поворотної точки. Якщо суміжна ділянка має тут поворотну точку, точка завжди зберігається.</translation>
</message>
<message>
<source>Field with the purpose</source>
<translation>Поле з цільовим призначенням</translation>
</message>
<message>
<source>Its code or its name. Left empty, the field named purpose is used.</source>
<translation>Його код або назва. Якщо не вибрано, береться поле purpose.</translation>
</message>
<message>
<source>Drop spare corners where no neighbour is known</source>
<translation>Вилучати зайві точки й без суміжника</translation>
</message>
<message>
<source>Those where the merged parcels met on a straight side. Tick it if no parcel beside them is missing from the layers.</source>
<translation>Ті, у яких вихідні ділянки сходилися на прямій стороні. Позначте, якщо в шарах є всі ділянки, що лежать поруч.</translation>
</message>
<message>
<source>One polygon, in the layer's coordinate system.</source>
<translation>Один полігон у системі координат шару.</translation>
</message>
<message>
<source>Merged parcel</source>
<translation>Об’єднана ділянка</translation>
</message>
<message>
<source>There are {count} parcels, but merging takes from 2 to {limit}. Select them.</source>
<translation>Ділянок: {count}, а об’єднати можна від 2 до {limit}. Виберіть їх.</translation>
</message>
<message>
<source>Parcels merged: {count}. Plane area: {area:.4f} ha.</source>
<translation>Об’єднано ділянок: {count}. Площа на площині: {area:.4f} га.</translation>
</message>
<message>
<source>These parcels differed from the next by no more than rounding, and were closed up: {names}.</source>
<translation>Ці ділянки розходилися із сусідніми не більше ніж на похибку округлення, і їхні межі суміщено: {names}.</translation>
</message>
<message>
<source>Corners dropped from a straight side: {names}.</source>
<translation>Точки, вилучені з прямої сторони: {names}.</translation>
</message>
<message>
<source>Corners kept on a straight side, since no neighbour is known there: {names}. To drop them, tick “Drop spare corners where no neighbour is known”.</source>
<translation>Точки, залишені на прямій стороні, бо суміжник там невідомий: {names}. Щоб їх вилучити, позначте «Вилучати зайві точки й без суміжника».</translation>
</message>
<message>
<source>So that each corner has one name of its own, these are renamed: {names}.</source>
<translation>Щоб кожна точка мала одну власну назву, перейменовано: {names}.</translation>
</message>
<message>
<source>The parcels enclose {area:.2f} m² that belong to none of them. Holes that this makes: {count}.</source>
<translation>Ділянки оточують {area:.2f} м², що не належать жодній із них. Утворено внутрішніх контурів: {count}.</translation>
</message>
<message>
<source>The rounded areas do not add up: the parcels have {total:.4f} ha together, and the merged one has {area:.4f} ha.</source>
<translation>Округлені площі не сходяться: вихідні ділянки разом мають {total:.4f} га, а об’єднана — {area:.4f} га.</translation>
</message>
<message>
<source>The parcels' recorded areas add up to {total:.4f} ha, but the merged one has {area:.4f} ha.</source>
<translation>Сума площ вихідних ділянок за документами — {total:.4f} га, а об’єднана має {area:.4f} га.</translation>
</message>
<message>
<source>These parcels have a disputed boundary: {names}.</source>
<translation>Ці ділянки мають спірну межу: {names}.</translation>
</message>
<message>
<source>It has no geometry.</source>
<translation>Вона не має геометрії.</translation>
</message>
<message>
<source>Its boundary has arcs. Make chords of them with “Segmentize by maximum distance”.</source>
<translation>Її межа має дуги. Замініть їх хордами за допомогою «Segmentize by maximum distance».</translation>
</message>
<message>
<source>Parcel {name} cannot be merged. {reason}</source>
<translation>Ділянку {name} не можна об’єднати. {reason}</translation>
</message>
<message>
<source>The parcels have different purposes: {purposes}. Only parcels of one purpose may be merged.</source>
<translation>Ділянки мають різне цільове призначення: {purposes}. Об’єднувати можна лише ділянки з однаковим призначенням.</translation>
</message>
<message>
<source>Choose “Field with the purpose”.</source>
<translation>Виберіть «Поле з цільовим призначенням».</translation>
</message>
<message>
<source>None is given for: {names}.</source>
<translation>Його не вказано для: {names}.</translation>
</message>
<message>
<source>It cannot be told whether the parcels have one purpose, as merged ones must.</source>
<translation>Неможливо встановити, чи однакове в ділянок цільове призначення, як того вимагає об’єднання.</translation>
</message>
<message>
<source>The parcels have different categories of land: {values}.</source>
<translation>Ділянки належать до різних категорій земель: {values}.</translation>
</message>
<message>
<source>The parcels' boundaries cannot be joined into one. Run “Check parcels” to find the fault.</source>
<translation>Межі ділянок не вдається з’єднати в одну. Щоб знайти причину, запустіть «Перевірити ділянки».</translation>
</message>
<message>
<source>Parcels {first} and {second} overlap by {area:.2f} m², up to {width:.3f} m wide.</source>
<translation>Ділянки {first} і {second} накладаються на {area:.2f} м², завширшки до {width:.3f} м.</translation>
</message>
<message>
<source>Parcels {names} leave a sliver between them, up to {width:.3f} m wide.</source>
<translation>Між ділянками {names} є розрив завширшки до {width:.3f} м.</translation>
</message>
<message>
<source>{faults} Bring the boundaries together first, with “Fit a parcel to its neighbours”.</source>
<translation>{faults} Спершу сумістіть межі інструментом «Узгодити ділянку із суміжними».</translation>
</message>
<message>
<source>These parcels have no common side: {apart}, and {rest}. Only parcels that adjoin may be merged.</source>
<translation>Ці ділянки не мають спільної сторони: {apart} та {rest}. Об’єднувати можна лише суміжні ділянки.</translation>
</message>
<message>
<source>Projection</source>
<translation>Проєкція</translation>
</message>
<message>
<source>Worst length, mm per km</source>
<translation>Довжини, найбільше, мм/км</translation>
</message>
<message>
<source>Typical length, mm per km</source>
<translation>Довжини, типове, мм/км</translation>
</message>
<message>
<source>Worst area, m² per hectare</source>
<translation>Площі, найбільше, м²/га</translation>
</message>
<message>
<source>This conic changes the scale on purpose, so it is not compared with projections that aim at true scale.</source>
<translation>Ця конічна проєкція змінює масштаб навмисно, тому її не порівнюють із проєкціями, що мають зберігати довжини.</translation>
</message>
<message>
<source>The figures are errors of lengths and areas on the map; 1 mm per km is 1 ppm. The typical error is the RMS over the territory. Each standard projection has the round parameters that suit the territory best, whatever you have set for your own.</source>
<translation>Наведено спотворення довжин і площ на карті; 1 мм/км — це 1 ppm. Типове спотворення — середнє квадратичне по території. Кожна стандартна проєкція має округлені параметри, найкращі для цієї території, незалежно від заданих вами.</translation>
</message>
<message>
<source>Design a conformal projection</source>
<translation>Побудувати рівнокутну проєкцію</translation>
</message>
<message>
<source>Designs the conformal coordinate system that distorts a territory least.</source>
<translation>Будує рівнокутну проєкцію, яка найменше спотворює територію.</translation>
</message>
<message>
<source>Chebyshev's method follows the border's shape and errs least. “Stereographic and Mercator” suits an oval or a long territory, and “Harmonic cubic” a district or a region. Whatever you leave empty is fitted. The territory may reach 50° from its centre, or 15° for the cubic.</source>
<translation>Проєкція Чебишова враховує форму межі території й має найменші спотворення. «Комбінована (Лісічанського)» підходить для овальної чи витягнутої території, «Гармонічна кубічна» — для району чи області. Усе, що не задано, добирається автоматично. Територія може сягати 50° від свого центра, а для кубічної — 15°.</translation>
</message>
<message>
<source>The best standard projection is a transverse or oblique Mercator, Lambert's conic or a stereographic, with round parameters that can be typed into a GNSS controller.</source>
<translation>Найкраща стандартна проєкція — це поперечна чи коса Меркатора, конічна Ламберта або стереографічна з округленими параметрами, які можна ввести в контролер GNSS.</translation>
</message>
<message>
<source>The results open in the new system, which works without the plugin. Projects and GeoPackages keep it, but a Shapefile or a .prj file holds only a standard projection.</source>
<translation>Результати відкриваються в новій системі, яка працює й без плагіна. Проєкти та GeoPackage зберігають її, а Shapefile і файл .prj — лише стандартну проєкцію.</translation>
</message>
<message>
<source>Territory</source>
<translation>Територія</translation>
</message>
<message>
<source>Polygons, taken together.</source>
<translation>Полігони, взяті разом.</translation>
</message>
<message>
<source>The family of projections.</source>
<translation>Сімейство проєкцій.</translation>
</message>
<message>
<source>For the best standard projection. Left empty, the kind that errs least, or a simpler one that is practically as good.</source>
<translation>Для найкращої стандартної проєкції. Якщо не задано, береться вид із найменшими спотвореннями або простіший, практично не гірший.</translation>
</message>
<message>
<source>Kind of standard projection</source>
<translation>Вид стандартної проєкції</translation>
</message>
<message>
<source>Of Chebyshev's polynomial: a higher one follows the border more closely. Left empty, it is chosen for you.</source>
<translation>Степінь полінома проєкції Чебишова: що він вищий, то точніше враховано межу території. Якщо не задано, добирається автоматично.</translation>
</message>
<message>
<source>A system on the wanted datum. Left empty, the territory's.</source>
<translation>Будь-яка система з потрібним датумом (СК-42, УСК-2000, WGS 84). Якщо не задано, береться датум території.</translation>
</message>
<message>
<source>Left empty, it is fitted.</source>
<translation>Якщо не задано, добирається автоматично.</translation>
</message>
<message>
<source>Centre's latitude</source>
<translation>Широта центра</translation>
</message>
<message>
<source>Centre's longitude</source>
<translation>Довгота центра</translation>
</message>
<message>
<source>Azimuth of the long axis</source>
<translation>Азимут осі ізокол</translation>
</message>
<message>
<source>Elongation, from 0 to 1</source>
<translation>Видовженість, від 0 до 1</translation>
</message>
<message>
<source>Scale at the centre</source>
<translation>Масштаб у центрі</translation>
</message>
<message>
<source>For the method “Stereographic and Mercator”. From the centre, put one point along the territory and the other across it, about 0.7 of the way to the border.</source>
<translation>Для способу «Комбінована (Лісічанського)». Відкладіть від центра одну точку вздовж території, а другу впоперек, приблизно на 0,7 відстані до межі.</translation>
</message>
<message>
<source>First point of true scale</source>
<translation>Перша точка без спотворень</translation>
</message>
<message>
<source>Second point of true scale</source>
<translation>Друга точка без спотворень</translation>
</message>
<message>
<source>Report: conformal projection</source>
<translation>Звіт: рівнокутна проєкція</translation>
</message>
<message>
<source>Projection file (.prj)</source>
<translation>Файл проєкції (.prj)</translation>
</message>
<message>
<source>For the best standard projection alone.</source>
<translation>Лише для найкращої стандартної проєкції.</translation>
</message>
<message>
<source>Scale at the two points: {scales}.</source>
<translation>Частковий масштаб довжин у двох точках: {scales}.</translation>
</message>
<message>
<source>This method does not use: {settings}.</source>
<translation>Цей спосіб не використовує: {settings}.</translation>
</message>
<message>
<source>“{path}” is not the name of a .prj file. End it with .prj.</source>
<translation>«{path}» не є назвою файлу .prj. Додайте в кінці .prj.</translation>
</message>
<message>
<source>Datum operation to WGS 84</source>
<translation>Перехід до WGS 84</translation>
</message>
<message>
<source>not known; calibrate the controller on known points</source>
<translation>невідомий; виконайте в контролері калібрування за відомими пунктами</translation>
</message>
<message>
<source>a GNSS controller needs this operation too, or points will be about {distance} m off</source>
<translation>контролеру GNSS потрібен і цей перехід, інакше точки змістяться приблизно на {distance} м</translation>
</message>
<message>
<source>Take care</source>
<translation>Увага</translation>
</message>
<message>
<source>Direction of the parameters</source>
<translation>Напрям переходу</translation>
</message>
<message>
<source>ΔX; ΔY; ΔZ, m</source>
<translation>ΔX; ΔY; ΔZ, м</translation>
</message>
<message>
<source>Scale difference, ppm</source>
<translation>Масштабна поправка, мм/км (ppm)</translation>
</message>
<message>
<source>PROJ does not reproduce this design to 1 mm both ways, so it is not exported. It needs PROJ 9.1 or later; if you have that, take a lower degree or a smaller territory.</source>
<translation>PROJ не відтворює цю проєкцію до 1 мм в обох напрямках, тому її не експортовано. Потрібен PROJ 9.1 або новіший; якщо він є, візьміть нижчий степінь або меншу територію.</translation>
</message>
<message>
<source>Chebyshev's best</source>
<translation>Проєкція Чебишова (найменші спотворення)</translation>
</message>
<message>
<source>Stereographic and Mercator</source>
<translation>Комбінована (Лісічанського)</translation>
</message>
<message>
<source>Harmonic cubic</source>
<translation>Гармонічна кубічна</translation>
</message>
<message>
<source>Best standard projection</source>
<translation>Найкраща стандартна проєкція</translation>
</message>
<message>
<source>Chebyshev polynomials</source>
<translation>Поліноми Чебишова</translation>
</message>
<message>
<source>Powers of latitude</source>
<translation>Степені широти</translation>
</message>
<message>
<source>Variable-scale conic</source>
<translation>Конічна змінного масштабу</translation>
</message>
<message>
<source>A .prj file cannot hold the datum of {crs}, so layers would be misplaced. Choose a datum that has an EPSG code, or use the WKT and a GeoPackage.</source>
<translation>Файл .prj не може зберегти датум системи {crs}, тому шари було б зміщено. Виберіть датум із кодом EPSG або скористайтеся WKT і GeoPackage.</translation>
</message>
<message>
<source>The fitted curve misses a given scale by up to {miss:.4f}.</source>
<translation>Підібрана крива відхиляється від заданого масштабу щонайбільше на {miss:.4f}.</translation>
</message>
<message>
<source>Just outside the territory this projection gives wrong coordinates or none. Take a lower degree, or leave the degree to be fitted.</source>
<translation>Одразу за межею території ця проєкція дає хибні координати або не дає жодних. Візьміть нижчий степінь або не задавайте його.</translation>
</message>
<message>
<source>Ellipsoid</source>
<translation>Еліпсоїд</translation>
</message>
<message>
<source>Standard parallel</source>
<translation>Стандартна паралель</translation>
</message>
<message>
<source>Cone constant α</source>
<translation>Стала конуса α</translation>
</message>
<message>
<source>Kind of polynomial</source>
<translation>Вид полінома</translation>
</message>
<message>
<source>Condition number</source>
<translation>Число обумовленості</translation>
</message>
<message>
<source>Elongation</source>
<translation>Видовженість</translation>
</message>
<message>
<source>A .prj file holds only a standard projection, and this method's is not one. Choose the method “{method}”, or do without the .prj and keep layers in a GeoPackage.</source>
<translation>Файл .prj зберігає лише стандартну проєкцію, а цей спосіб дає нестандартну. Виберіть спосіб «{method}» або не створюйте .prj і зберігайте шари в GeoPackage.</translation>
</message>
<message>
<source>“{chosen}” is taken as simpler and practically as good: it errs by up to {error} mm per km, and “{best}” by {least}.</source>
<translation>Вибрано проєкцію «{chosen}» як простішу й практично не гіршу: її спотворення сягає {error} мм/км, а проєкції «{best}» — {least}.</translation>
</message>
<message>
<source>The given azimuth is not used: only the oblique Mercator has one.</source>
<translation>Заданий азимут не використано: його має лише коса проєкція Меркатора.</translation>
</message>
<message>
<source>With the values that you gave, it errs by up to {error} mm per km; with all of them fitted, by {least}.</source>
<translation>Із заданими вами значеннями спотворення сягає {error} мм/км, а якщо всі їх дібрати автоматично — {least}.</translation>
</message>
<message>
<source>scale</source>
<translation>частковий масштаб довжин</translation>
</message>
<message>
<source>greatest scale</source>
<translation>найбільший масштаб</translation>
</message>
<message>
<source>mean scale</source>
<translation>середній масштаб</translation>
</message>
<message>
<source>distortion of lengths, mm per km</source>
<translation>Спотворення довжин, мм/км</translation>
</message>
<message>
<source>{quantity} − 1, mm per km</source>
<translation>{quantity} − 1, мм/км</translation>
</message>
<message>
<source>Over the territory, lengths on the map differ from those on the ellipsoid by {shortest} to {longest} mm per km, and areas by {smallest} to {largest} m² per hectare. Height is not counted: it makes lengths on the ground longer by about 16 mm per km for each 100 m.</source>
<translation>Спотворення відносно еліпсоїда на території: довжин — від {shortest} до {longest} мм/км, площ — від {smallest} до {largest} м²/га. Висоту не враховано: на місцевості лінії довші, ніж на еліпсоїді, приблизно на 16 мм/км на кожні 100 м висоти.</translation>
</message>
<message>
<source>This projection changes the scale on purpose, so it is not compared with those that aim at true scale. Do not measure on it: over the territory a kilometre becomes {shortest} to {longest} m, a hectare {smallest} to {largest} m², and angles change by up to {angle}°.</source>
<translation>Ця проєкція змінює масштаб навмисно, тому її не порівнюють із проєкціями найменших спотворень. Не вимірюйте в ній: у межах території кілометр має довжину від {shortest} до {longest} м, гектар — площу від {smallest} до {largest} м², а спотворення кутів сягає {angle}°.</translation>
</message>
<message>
<source>With the scale {scale:.10g} at the centre, every length on the territory is wrong by at least {error} m per km. Unless you mean that, leave the scale at the centre to be fitted.</source>
<translation>За масштабу {scale:.10g} у центрі всі довжини на території спотворено щонайменше на {error} м/км. Якщо це не навмисно, не задавайте масштаб у центрі: його буде підібрано.</translation>
</message>
<message>
<source>The given centre lies {distance} km outside the territory, which may add much to the distortion. Unless you mean that, leave its latitude and longitude to be fitted.</source>
<translation>Заданий центр лежить за {distance} км від території, і це може значно збільшити спотворення. Якщо це не навмисно, залиште його широту й довготу для автоматичного добору.</translation>
</message>
<message>
<source>Formulas and constants</source>
<translation>Формули та сталі</translation>
</message>
<message>
<source>These give X (north) and Y (east) in metres from the latitude B and the longitude L. Angles enter the formulas in radians, and L − L₀ is taken between −180° and 180°. Keep every digit of the constants.</source>
<translation>За ними обчислюють X (на північ) і Y (на схід) у метрах за широтою B і довготою L. Кути підставляють у радіанах, а L − L₀ беруть у межах від −180° до 180°. Зберігайте всі цифри сталих.</translation>
</message>
<message>
<source>Centre's X (north), m</source>
<translation>X центра (на північ), м</translation>
</message>
<message>
<source>Centre's Y (east), m</source>
<translation>Y центра (на схід), м</translation>
</message>
<message>
<source>The projection is a complex polynomial of z, a point of the base projection. The base: {base}. Coefficients that are not listed are zero.</source>
<translation>Проєкція є комплексним поліномом від z — точки базової проєкції. Базова проєкція: {base}. Коефіцієнти, яких немає в таблиці, дорівнюють нулю.</translation>
</message>
<message>
<source>Mercator</source>
<translation>Меркатора</translation>
</message>
<message>
<source>Stereographic</source>
<translation>Стереографічна</translation>
</message>
<message>
<source>Standard parallel's radius on the map, m</source>
<translation>Радіус стандартної паралелі на карті, м</translation>
</message>
<message>
<source>Latitude where t = {value}, °</source>
<translation>Широта, на якій t = {value}, °</translation>
</message>
<message>
<source>Ellipsoid's semi-major axis, m</source>
<translation>Велика піввісь еліпсоїда, м</translation>
</message>
<message>
<source>Ellipsoid's flattening</source>
<translation>Стиснення еліпсоїда</translation>
</message>
<message>
<source>Map a projection's distortion</source>
<translation>Показати спотворення проєкції</translation>
</message>
<message>
<source>Shows how a projected coordinate system, designed or not, distorts a territory.</source>
<translation>Показує, як будь-яка система плоских прямокутних координат спотворює територію.</translation>
</message>
<message>
<source>The log gives the largest error of lengths, and the Airy-Kavraisky criterion, which is their typical error while it is small. Both are against the ellipsoid, in ppm: 1 ppm is 1 mm per km.</source>
<translation>У журналі наведено найбільше спотворення довжин і критерій Ейрі — Каврайського, який за малих спотворень дорівнює типовому. Обидва обчислено відносно еліпсоїда, у мм/км.</translation>
</message>
<message>
<source>Projected system</source>
<translation>Плоска система</translation>
</message>
<message>
<source>Left empty, the territory's own.</source>
<translation>Якщо не задано, береться система території.</translation>
</message>
<message>
<source>{crs} is in degrees and has no scale. Choose a projected system.</source>
<translation>Система {crs} задана в градусах і не має масштабу. Виберіть систему плоских прямокутних координат.</translation>
</message>
<message>
<source>X and Y in the projection, m</source>
<translation>X і Y у проєкції, м</translation>
</message>
<message>
<source>X (north), m</source>
<translation>X (північ), м</translation>
</message>
<message>
<source>Y (east), m</source>
<translation>Y (схід), м</translation>
</message>
<message>
<source>the convergence of meridians, °</source>
<translation>зближення меридіанів, °</translation>
</message>
<message>
<source>the latitude and the longitude, °</source>
<translation>широта й довгота, °</translation>
</message>
<message>
<source>the greatest change of an angle, °</source>
<translation>найбільше спотворення кутів, °</translation>
</message>
<message>
<source>Angular distortion, °</source>
<translation>Спотворення кутів, °</translation>
</message>
<message>
<source>the scales along the meridian and the parallel</source>
<translation>часткові масштаби довжин уздовж меридіана й паралелі</translation>
</message>
<message>
<source>Scale along the meridian</source>
<translation>Масштаб уздовж меридіана</translation>
</message>
<message>
<source>Scale along the parallel</source>
<translation>Масштаб уздовж паралелі</translation>
</message>
<message>
<source>the scale of areas</source>
<translation>масштаб площ</translation>
</message>
<message>
<source>Areal scale</source>
<translation>Масштаб площ</translation>
</message>
<message>
<source>In the territory</source>
<translation>На території</translation>
</message>
<message>
<source>m and n are the scales along the meridian and the parallel, and p is that of areas. ω is the greatest change of an angle, and γ the convergence of meridians. Nodes outside the territory may be distorted much more than any place in it.</source>
<translation>m і n — часткові масштаби довжин уздовж меридіана й паралелі, p — масштаб площ, ω — найбільше спотворення кутів, γ — зближення меридіанів. У вузлах поза територією спотворення можуть бути значно більшими, ніж у її межах.</translation>
</message>
<message>
<source>inside</source>
<translation>у межах</translation>
</message>
<message>
<source>outside</source>
<translation>поза межами</translation>
</message>
<message>
<source>Nodes that lie off the map, and have no values: {count} of {total}.</source>
<translation>Вузлів поза областю визначення проєкції, залишених без значень: {count} із {total}.</translation>
</message>
<message>
<source>the scale on the line</source>
<translation>частковий масштаб довжин на лінії</translation>
</message>
<message>
<source>Point scale</source>
<translation>Частковий масштаб довжин</translation>
</message>
<message>
<source>its departure from 1, mm per km</source>
<translation>його відхилення від 1, мм/км</translation>
</message>
<message>
<source>Scale error, ppm</source>
<translation>Спотворення довжин, мм/км</translation>
</message>
<message>
<source>the line's label on the map</source>
<translation>підпис лінії на карті</translation>
</message>
<message>
<source>which scale is shown, where the scale depends on direction</source>
<translation>який масштаб показано, якщо він залежить від напрямку</translation>
</message>
<message>
<source>Kind of scale</source>
<translation>Вид масштабу</translation>
</message>
<message>
<source>the greatest and the least scale at the point</source>
<translation>найбільший і найменший масштаби в точці</translation>
</message>
<message>
<source>Greatest scale</source>
<translation>Найбільший масштаб довжин</translation>
</message>
<message>
<source>Least scale</source>
<translation>Найменший масштаб довжин</translation>
</message>
<message>
<source>Isocols are lines of equal scale. Their fields:</source>
<translation>Ізоколи — лінії однакових спотворень. Їхні поля:</translation>
</message>
<message>
<source>Tissot's indicatrices are the images of small circles. Their fields:</source>
<translation>Індикатриси Тіссо — зображення малих кіл. Їхні поля:</translation>
</message>
<message>
<source>Graticule nodes are where parallels cross meridians. Their fields:</source>
<translation>Вузли картографічної сітки — перетини паралелей і меридіанів. Їхні поля:</translation>
</message>
<message>
<source>Labelled lines of equal scale, in the projection itself.</source>
<translation>Підписані лінії однакових спотворень у самій проєкції.</translation>
</message>
<message>
<source>Isocols</source>
<translation>Ізоколи</translation>
</message>
<message>
<source>The images of small circles, in the projection itself.</source>
<translation>Зображення малих кіл у самій проєкції.</translation>
</message>
<message>
<source>Tissot's indicatrices</source>
<translation>Індикатриси Тіссо</translation>
</message>
<message>
<source>Between the nodes, as 1, 30′ or 0 00 30. Left empty, a round step that gives up to 200 nodes. The limit is {limit} nodes.</source>
<translation>Між вузлами, наприклад 1, 30′ або 0 00 30. Якщо не задано, береться круглий крок, що дає до 200 вузлів. Найбільша кількість вузлів — {limit}.</translation>
</message>
<message>
<source>Graticule's step</source>
<translation>Крок картографічної сітки</translation>
</message>
<message>
<source>X, Y, the scales and the convergence at the nodes that cover the territory.</source>
<translation>X, Y, масштаби та зближення меридіанів у вузлах сітки, що покриває територію.</translation>
</message>
<message>
<source>Graticule nodes</source>
<translation>Вузли картографічної сітки</translation>
</message>
<message>
<source>Largest scale error, ppm</source>
<translation>Найбільше спотворення довжин, мм/км</translation>
</message>
<message>
<source>Airy-Kavraisky criterion, ppm</source>
<translation>Критерій Ейрі — Каврайського, мм/км</translation>
</message>
<message>
<source>Name of the new system</source>
<translation>Назва нової системи</translation>
</message>
<message>
<source>As QGIS will show it.</source>
<translation>Так її показуватиме QGIS.</translation>
</message>
<message>
<source>The distortion, the formulas and constants, the graticule's nodes and the WKT.</source>
<translation>Спотворення, формули та сталі, вузли картографічної сітки і WKT.</translation>
</message>
<message>
<source>The new coordinate system, as WKT</source>
<translation>Нова система координат у форматі WKT</translation>
</message>
<message>
<source>Part of the territory lies off the map of {crs}.</source>
<translation>Частина території лежить поза областю визначення проєкції {crs}.</translation>
</message>
<message>
<source>Scale from {least:.7f} to {greatest:.7f}: the largest error is {error} ppm. Airy-Kavraisky criterion: {airy} ppm.</source>
<translation>Частковий масштаб довжин — від {least:.7f} до {greatest:.7f}; найбільше спотворення — {error} мм/км. Критерій Ейрі — Каврайського: {airy} мм/км.</translation>
</message>
<message>
<source>Graticule nodes: {count}, at a step of {step}.</source>
<translation>Вузлів картографічної сітки: {count}, крок {step}.</translation>
</message>
<message>
<source>Distortion over the territory</source>
<translation>Спотворення в межах території</translation>
</message>
<message>
<source>This design</source>
<translation>Ця проєкція</translation>
</message>
<message>
<source>ρ, m</source>
<translation>ρ, м</translation>
</message>
<message>
<source>Scales by parallel</source>
<translation>Масштаби за паралелями</translation>
</message>
<message>
<source>The step is {step}.</source>
<translation>Крок сітки — {step}.</translation>
</message>
<message>
<source>Transverse Mercator</source>
<translation>Поперечна Меркатора</translation>
</message>
<message>
<source>Lambert conic</source>
<translation>Конічна Ламберта</translation>
</message>
<message>
<source>Oblique Mercator</source>
<translation>Коса Меркатора</translation>
</message>
<message>
<source>PROJ does not reproduce this projection to 1 mm over the territory, so it is not exported. Take another kind, or leave its centre and azimuth to be fitted.</source>
<translation>PROJ не відтворює цю проєкцію на території з точністю до 1 мм, тому її не експортовано. Виберіть інший вид або не задавайте центр і азимут.</translation>
</message>
<message>
<source>Azimuth at the centre</source>
<translation>Азимут осьової лінії в центрі</translation>
</message>
<message>
<source>Rectified grid angle</source>
<translation>Кут повороту сітки (rectified grid angle)</translation>
</message>
<message>
<source>False easting (Y) at the centre</source>
<translation>Y центра (false easting)</translation>
</message>
<message>
<source>False northing (X) at the centre</source>
<translation>X центра (false northing)</translation>
</message>
<message>
<source>Latitude of origin</source>
<translation>Широта початку координат</translation>
</message>
<message>
<source>Latitude of origin and standard parallel</source>
<translation>Широта початку координат і стандартної паралелі</translation>
</message>
<message>
<source>False easting (Y)</source>
<translation>Зміщення Y (false easting)</translation>
</message>
<message>
<source>False northing (X)</source>
<translation>Зміщення X (false northing)</translation>
</message>
<message>
<source>{metres} m</source>
<translation>{metres} м</translation>
</message>
<message>
<source>{angle} (the same as {negative}° in a .prj)</source>
<translation>{angle} (те саме, що {negative}° у файлі .prj)</translation>
</message>
<message>
<source>Design a variable-scale conic projection</source>
<translation>Побудувати конічну проєкцію змінного масштабу</translation>
</message>
<message>
<source>Designs a conic coordinate system that enlarges a chosen belt of latitudes.</source>
<translation>Будує конічну проєкцію, що збільшує вибрану смугу широт.</translation>
</message>
<message>
<source>Give the scale along the meridian on some parallels, and a smooth curve is fitted through them. The greatest may be about five times the least. Use the new system only between these parallels and over the territory. A Shapefile cannot hold it.</source>
<translation>Задайте масштаб уздовж меридіана на кількох паралелях, і за ними буде дібрано плавну криву. Найбільший масштаб може перевищувати найменший приблизно вп’ятеро. Користуйтеся новою системою лише між цими паралелями та в межах території. Shapefile її не зберігає.</translation>
</message>
<message>
<source>The table of scales has a row for each parallel. Its fields:</source>
<translation>У таблиці масштабів кожній паралелі відповідає рядок. Її поля:</translation>
</message>
<message>
<source>Meridian scale</source>
<translation>Масштаб m</translation>
</message>
<message>
<source>Degrees, and the scale along the meridian there.</source>
<translation>Градуси та масштаб уздовж меридіана на цій широті.</translation>
</message>
<message>
<source>Its sine is the cone constant, and X is counted from it.</source>
<translation>Її синус є сталою конуса; від неї відлічують X.</translation>
</message>
<message>
<source>The meridian that is upright on the map. Y is counted from it.</source>
<translation>Меридіан, вертикальний на карті. Від нього відлічують Y.</translation>
</message>
<message>
<source>The scale along this parallel is set below.</source>
<translation>Масштаб уздовж цієї паралелі задається нижче.</translation>
</message>
<message>
<source>Reference parallel</source>
<translation>Опорна паралель</translation>
</message>
<message>
<source>Scale along the reference parallel</source>
<translation>Масштаб уздовж опорної паралелі</translation>
</message>
<message>
<source>Usually 1.</source>
<translation>Зазвичай 1.</translation>
</message>
<message>
<source>Both give the same curve. For a high degree take Chebyshev polynomials.</source>
<translation>Обидва дають ту саму криву. Для високих степенів вибирайте поліноми Чебишова.</translation>
</message>
<message>
<source>Of the curve of scales. Left empty, it passes exactly through up to five values.</source>
<translation>Степінь кривої масштабів. Якщо не задано, крива проходить точно через задані значення, коли їх не більше п’яти.</translation>
</message>
<message>
<source>A system on the wanted datum.</source>
<translation>Будь-яка система з потрібним датумом (СК-42, УСК-2000, WGS 84).</translation>
</message>
<message>
<source>Where distortion is measured. Left empty, a box between the given parallels.</source>
<translation>Де вимірюються спотворення. Якщо не задано, прямокутник між заданими паралелями.</translation>
</message>
<message>
<source>m, n, p and the angular distortion by parallel.</source>
<translation>m, n, p і спотворення кутів за паралелями.</translation>
</message>
<message>
<source>Table of scales</source>
<translation>Таблиця масштабів</translation>
</message>
<message>
<source>Report: variable-scale conic</source>
<translation>Звіт: конічна проєкція</translation>
</message>
<message>
<source>The table of scales has {count} numbers; give a latitude and a scale in each row.</source>
<translation>Чисел у таблиці масштабів: {count}; у кожному рядку мають бути широта й масштаб.</translation>
</message>
<message>
<source>the parallel's latitude, °</source>
<translation>широта паралелі, °</translation>
</message>
<message>
<source>the parallel's radius on the map (ρ), m</source>
<translation>радіус паралелі на карті (ρ), м</translation>
</message>
<message>
<source>Parallel's radius on the map, m</source>
<translation>Радіус паралелі на карті (ρ), м</translation>
</message>
<message>
<source>Assign map sheets to features</source>
<translation>Визначити аркуші карт для об’єктів</translation>
</message>
<message>
<source>Gives each feature the names of the map sheets that it lies on.</source>
<translation>Записує для кожного об’єкта номенклатури аркушів, на яких він лежить.</translation>
</message>
<message>
<source>Input layer</source>
<translation>Вхідний шар</translation>
</message>
<message>
<source>A layer in any coordinate system.</source>
<translation>Шар у будь-якій системі координат.</translation>
</message>
<message>
<source>With sheets</source>
<translation>Об’єкти з номенклатурами</translation>
</message>
<message>
<source>The same features with the new field.</source>
<translation>Ті самі об’єкти з новим полем.</translation>
</message>
<message>
<source>Map sheets</source>
<translation>Аркуші карт</translation>
</message>
<message>
<source>optional: the map's datum; by default UCS-2000 in Ukraine, and the layer's own abroad</source>
<translation>необов’язково: геодезична система координат карти; типово УСК-2000 в Україні, а за кордоном — система самого шару</translation>
</message>
<message>
<source>The name of the map sheet at a point.</source>
<translation>Номенклатура аркуша карти в точці.</translation>
</message>
<message>
<source>a point; of a line or a polygon, one point on it is taken</source>
<translation>точка; для лінії чи полігона береться одна точка на них</translation>
</message>
<message>
<source>optional: the scale's denominator; 100000 by default</source>
<translation>необов’язково: знаменник масштабу; типово 100000</translation>
</message>
<message>
<source>The frame of a map sheet, as a polygon in the layer's coordinate system.</source>
<translation>Рамка аркуша карти як полігон у системі координат шару.</translation>
</message>
<message>
<source>the sheet's name</source>
<translation>номенклатура аркуша</translation>
</message>
<message>
<source>The sheet lies off the map of {crs}, or across its edge.</source>
<translation>Аркуш лежить поза областю визначення проєкції {crs} або перетинає її лінію розриву.</translation>
</message>
<message>
<source>A Latin B in a name is</source>
<translation>Як читати латинську B</translation>
</message>
<message>
<source>A Latin B looks like the Cyrillic В, which is the third of А, Б, В, Г. But in names written with A, B, C, D it is the second.</source>
<translation>Латинська B схожа на кириличну В, третю з літер А, Б, В, Г. Але в номенклатурах, записаних літерами A, B, C, D, вона друга.</translation>
</message>
<message>
<source>Cyrillic В, the third</source>
<translation>Кирилична В, третя</translation>
</message>
<message>
<source>The second of A to D</source>
<translation>Друга з A, B, C, D</translation>
</message>
<message>
<source>No name is given.</source>
<translation>Не задано жодної номенклатури.</translation>
</message>
<message>
<source>There are {count} names; the limit is {limit}.</source>
<translation>Задано номенклатур: {count}; дозволено до {limit}.</translation>
</message>
<message>
<source>Bad names: {count}. {faults} Put one name on each line, or semicolons between them.</source>
<translation>Хибних номенклатур: {count}. {faults} Пишіть по одній у рядку або розділяйте їх крапкою з комою.</translation>
</message>
<message>
<source>Sheet's name</source>
<translation>Номенклатура</translation>
</message>
<message>
<source>the scale's denominator</source>
<translation>знаменник масштабу</translation>
</message>
<message>
<source>Scale's denominator</source>
<translation>Знаменник масштабу</translation>
</message>
<message>
<source>the names of the neighbouring sheets</source>
<translation>номенклатури суміжних аркушів</translation>
</message>
<message>
<source>Next sheet: {direction}</source>
<translation>Суміжний аркуш: {direction}</translation>
</message>
<message>
<source>north-west</source>
<translation>північний захід</translation>
</message>
<message>
<source>due north</source>
<translation>північ</translation>
</message>
<message>
<source>north-east</source>
<translation>північний схід</translation>
</message>
<message>
<source>due west</source>
<translation>захід</translation>
</message>
<message>
<source>due east</source>
<translation>схід</translation>
</message>
<message>
<source>south-west</source>
<translation>південний захід</translation>
</message>
<message>
<source>due south</source>
<translation>південь</translation>
</message>
<message>
<source>south-east</source>
<translation>південний схід</translation>
</message>
<message>
<source>the sheets' names between semicolons, from north to south and from west to east</source>
<translation>номенклатури через крапку з комою, з півночі на південь і з заходу на схід</translation>
</message>
<message>
<source>A point on a frame belongs to the sheet north and east of it. A polygon that only touches a frame, to 1 mm, is not in the sheet beyond. One feature may take up to 2 000 000 sheets.</source>
<translation>Точка на рамці належить аркушу, що лежить на північ і на схід від неї. Полігон, який лише торкається рамки (до 1 мм), до сусіднього аркуша не належить. Один об’єкт може займати до 2 000 000 аркушів.</translation>
</message>
<message>
<source>Create map sheet grid</source>
<translation>Створити розграфлення аркушів</translation>
</message>
<message>
<source>Draws the map sheets over an extent, or only those that a layer's features reach.</source>
<translation>Будує аркуші карти в заданих межах або лише ті, на які потрапляють об’єкти шару.</translation>
</message>
<message>
<source>Frames stay within 0.1 mm at map scale when projected. A sheet is left out if a feature only touches its frame. The limit is 2 000 000 sheets.</source>
<translation>У проєкції рамки точні до 0,1 мм у масштабі карти. Аркуш не додається, якщо об’єкт лише торкається його рамки. Найбільше — 2 000 000 аркушів.</translation>
</message>
<message>
<source>All sheets over this rectangle. Give either this or a layer.</source>
<translation>Усі аркуші в цьому прямокутнику. Задайте або його, або шар.</translation>
</message>
<message>
<source>Only the sheets that these features reach.</source>
<translation>Лише аркуші, на які потрапляють ці об’єкти.</translation>
</message>
<message>
<source>Or a layer</source>
<translation>Або шар</translation>
</message>
<message>
<source>Sheets</source>
<translation>Кількість аркушів</translation>
</message>
<message>
<source>Give either an extent or a layer, and leave the other empty.</source>
<translation>Задайте або охоплення, або шар, а інше лишіть порожнім.</translation>
</message>
<message>
<source>Sheets of {scale}: {count}.</source>
<translation>Аркушів масштабу {scale}: {count}.</translation>
</message>
<message>
<source>The extent reaches beyond the map of {crs}. Choose a smaller one.</source>
<translation>Охоплення виходить за область визначення проєкції {crs}. Виберіть менше.</translation>
</message>
<message>
<source>The extent is empty. Draw it on the map, or take it from a layer.</source>
<translation>Охоплення порожнє. Намалюйте його на карті або візьміть із шару.</translation>
</message>
<message>
<source>Scale</source>
<translation>Масштаб</translation>
</message>
<message>
<source>The scale of the map series.</source>
<translation>Масштаб топографічної карти.</translation>
</message>
<message>
<source>The map's datum</source>
<translation>Система координат карти</translation>
</message>
<message>
<source>Frames are parallels and meridians of this system's datum: EPSG:5561 for UCS-2000, EPSG:4284 for SK-42. In WGS 84 they would lie about 120 m off in Ukraine.</source>
<translation>Рамки аркушів — паралелі й меридіани цієї геодезичної системи координат: EPSG:5561 для УСК-2000, EPSG:4284 для СК-42. У WGS 84 вони в Україні змістилися б приблизно на 120 м.</translation>
</message>
<message>
<source>Write names in</source>
<translation>Запис номенклатури</translation>
</message>
<message>
<source>The digit form is safe in file names.</source>
<translation>Цифровий запис придатний для назв файлів.</translation>
</message>
<message>
<source>Cyrillic: M-36-25-В-г-2</source>
<translation>Кирилицею: M-36-25-В-г-2</translation>
</message>
<message>
<source>Latin: M-36-25-C-d-2</source>
<translation>Латиницею: M-36-25-C-d-2</translation>
</message>
<message>
<source>Digits: m36-025-3-4-2</source>
<translation>Цифрами: m36-025-3-4-2</translation>
</message>
<message>
<source>Join sheets beyond 60°</source>
<translation>Об’єднувати аркуші на широтах понад 60°</translation>
</message>
<message>
<source>As they are published: in pairs from 60°, in threes or fours from 76°.</source>
<translation>Так, як їх видають: здвоєними від 60°, по три або по чотири від 76°.</translation>
</message>
<message>
<source>Frames are parallels and meridians of {datum}.</source>
<translation>Рамки — паралелі й меридіани системи {datum}.</translation>
</message>
<message>
<source>The sheets reach beyond the territory of {datum}. Check the map's datum.</source>
<translation>Аркуші виходять за межі території системи {datum}. Перевірте систему координат карти.</translation>
</message>
<message>
<source>Write the frames in the 6° zone</source>
<translation>Записати рамки в 6° зоні</translation>
</message>
<message>
<source>The layer is written in the zone where the middle of all the sheets lies. Otherwise it is in degrees.</source>
<translation>Шар буде записано в зоні, на яку припадає середина всіх аркушів. Інакше його координати будуть у градусах.</translation>
</message>
<message>
<source>A polygon for each sheet.</source>
<translation>По полігону на аркуш.</translation>
</message>
<message>
<source>the latitudes of the frame, °</source>
<translation>широти рамки, °</translation>
</message>
<message>
<source>Southern latitude, °</source>
<translation>Широта південної рамки, °</translation>
</message>
<message>
<source>Northern latitude, °</source>
<translation>Широта північної рамки, °</translation>
</message>
<message>
<source>the longitudes of the frame, °</source>
<translation>довготи рамки, °</translation>
</message>
<message>
<source>Western longitude, °</source>
<translation>Довгота західної рамки, °</translation>
</message>
<message>
<source>Eastern longitude, °</source>
<translation>Довгота східної рамки, °</translation>
</message>
<message>
<source>Zone</source>
<translation>Зона</translation>
</message>
<message>
<source>the number of the 6° zone</source>
<translation>номер 6° зони</translation>
</message>
<message>
<source>the frame's sides on the ellipsoid, m</source>
<translation>сторони рамки на еліпсоїді, м</translation>
</message>
<message>
<source>Southern side, m</source>
<translation>Південна рамка, м</translation>
</message>
<message>
<source>Northern side, m</source>
<translation>Північна рамка, м</translation>
</message>
<message>
<source>Lateral side, m</source>
<translation>Бічна рамка, м</translation>
</message>
<message>
<source>Diagonal, m</source>
<translation>Діагональ, м</translation>
</message>
<message>
<source>the frame's diagonal, m</source>
<translation>діагональ рамки, м</translation>
</message>
<message>
<source>the sheet's area on the ellipsoid, m²</source>
<translation>площа аркуша на еліпсоїді, м²</translation>
</message>
<message>
<source>the sides and the diagonal on paper, mm</source>
<translation>сторони й діагональ на папері, мм</translation>
</message>
<message>
<source>Southern side, mm</source>
<translation>Південна рамка, мм</translation>
</message>
<message>
<source>Northern side, mm</source>
<translation>Північна рамка, мм</translation>
</message>
<message>
<source>Lateral side, mm</source>
<translation>Бічна рамка, мм</translation>
</message>
<message>
<source>Diagonal, mm</source>
<translation>Діагональ, мм</translation>
</message>
<message>
<source>X (north) and Y (east) of the corners in the sheet's zone, m</source>
<translation>X (північ) і Y (схід) кутів рамки в зоні аркуша, м</translation>
</message>
<message>
<source>{axis}, {corner}, m</source>
<translation>{axis}, {corner}, м</translation>
</message>
<message>
<source>what is wrong with a name from a table</source>
<translation>що не так із номенклатурою, узятою з таблиці</translation>
</message>
<message>
<source>Note on the sheet</source>
<translation>Примітка до аркуша</translation>
</message>
<message>
<source>The sheets span {width:.0f}° of longitude, too much for one zone. Write them in degrees.</source>
<translation>Аркуші охоплюють {width:.0f}° довготи, забагато для однієї зони. Запишіть їх у градусах.</translation>
</message>
<message>
<source>Zone: {crs}.</source>
<translation>Зона: {crs}.</translation>
</message>
<message>
<source>The sheets span zones {zones}, and all frames go into zone {zone}. The corners' fields stay in each sheet's own zone.</source>
<translation>Аркуші лежать у зонах {zones}, а всі рамки записано в зоні {zone}. Координати кутів у полях лишаються у власній зоні кожного аркуша.</translation>
</message>
<message>
<source>Find map sheets by name</source>
<translation>Знайти аркуші за номенклатурою</translation>
</message>
<message>
<source>Draws map sheets of any scales from their names, typed or in a table's column.</source>
<translation>Будує аркуші будь-яких масштабів за номенклатурами, введеними вручну або взятими зі стовпця таблиці.</translation>
</message>
<message>
<source>Names may be written as M-36-25-В-г-2, m 36 25 в г 2, M-36-25-C-d-2, m36-025-3-4-2, M-36-XIII, M-36-25(215)-і or P-37-99,100; a southern one ends in (Ю.П.) or (Пд. п.).</source>
<translation>Номенклатуру аркуша можна записати як M-36-25-В-г-2, m 36 25 в г 2, M-36-25-C-d-2, m36-025-3-4-2, M-36-XIII, M-36-25(215)-і або P-37-99,100; у південній півкулі вона закінчується на (Пд. п.) або (Ю.П.).</translation>
</message>
<message>
<source>The hemisphere may come first, as in NM-36 and SI-34. A scan's file name is read too, such as m36-025-3.tif or P38-051_P38-052.jpg.</source>
<translation>Півкулю можна вказати першою, як у NM-36 і SI-34. Можна ввести й назву файлу скану, наприклад m36-025-3.tif або P38-051_P38-052.jpg.</translation>
</message>
<message>
<source>A bad typed name stops the run. A bad name in a table keeps its row, with no geometry and the reason in sheet_note.</source>
<translation>Помилка у введеній номенклатурі перериває виконання. Рядок таблиці з хибною номенклатурою лишається без геометрії, а причину записано в sheet_note.</translation>
</message>
<message>
<source>Frames stay within 0.1 mm at map scale when projected. The limit is 2 000 000 names.</source>
<translation>У проєкції рамки точні до 0,1 мм у масштабі карти. Найбільше — 2 000 000 номенклатур.</translation>
</message>
<message>
<source>One name on each line, or semicolons between them. Give either names or a table.</source>
<translation>По одній у рядку або через крапку з комою. Задайте або номенклатури, або таблицю.</translation>
</message>
<message>
<source>Names</source>
<translation>Номенклатури</translation>
</message>
<message>
<source>Or a table</source>
<translation>Або таблиця</translation>
</message>
<message>
<source>A table or a layer with sheets' names. Its fields are copied to the result.</source>
<translation>Таблиця або шар із номенклатурами аркушів. Їхні поля буде скопійовано в результат.</translation>
</message>
<message>
<source>Field with the names</source>
<translation>Поле з номенклатурами</translation>
</message>
<message>
<source>One name in each row.</source>
<translation>По одній номенклатурі в рядку.</translation>
</message>
<message>
<source>Told from the other letters</source>
<translation>Визначити за іншими літерами</translation>
</message>
<message>
<source>The count of digits gives the scale</source>
<translation>Кількість цифр визначає масштаб</translation>
</message>
<message>
<source>As in file names: m36-1 is 1:500 000, m36-01 is 1:200 000, m36-001 is 1:100 000.</source>
<translation>Як у назвах файлів: m36-1 — це 1:500 000, m36-01 — 1:200 000, m36-001 — 1:100 000.</translation>
</message>
<message>
<source>Give either names or a table, and leave the other empty.</source>
<translation>Задайте або номенклатури, або таблицю, а інше лишіть порожнім.</translation>
</message>
<message>
<source>No result: a bad name; sheet_note says why.</source>
<translation>Немає результату: хибна номенклатура; причину записано в sheet_note.</translation>
</message>
<message>
<source>Read as 1:100 000. If it is a file name, tick “The count of digits gives the scale”.</source>
<translation>Прочитано як 1:100 000. Якщо це назва файлу, позначте «Кількість цифр визначає масштаб».</translation>
</message>
<message>
<source>Assign square sheets to features</source>
<translation>Визначити планшети для об’єктів</translation>
</message>
<message>
<source>Gives each feature the names of the square sheets of plans that it lies on.</source>
<translation>Записує для кожного об’єкта номенклатури планшетів (квадратних аркушів планів), на яких він лежить.</translation>
</message>
<message>
<source>A layer in any coordinate system, or in none.</source>
<translation>Шар у будь-якій системі координат або без неї.</translation>
</message>
<message>
<source>The same features with the new fields.</source>
<translation>Ті самі об’єкти з новими полями.</translation>
</message>
<message>
<source>Sheets of plans</source>
<translation>Планшети</translation>
</message>
<message>
<source>what is amiss, as when a feature is partly outside the layout</source>
<translation>зауваження, наприклад, що об’єкт частково лежить поза розграфленням</translation>
</message>
<message>
<source>Note on the sheets</source>
<translation>Примітка до аркушів</translation>
</message>
<message>
<source>No result: outside the layout.</source>
<translation>Немає результату: поза розграфленням.</translation>
</message>
<message>
<source>Partly outside the layout, where there are no sheets.</source>
<translation>Частково поза розграфленням, де планшетів немає.</translation>
</message>
<message>
<source>The data would fit if X and Y of sheet 1's corner were swapped: X is north.</source>
<translation>Дані потрапили б на планшети, якби переставити X і Y кута планшета 1: вісь X спрямована на північ.</translation>
</message>
<message>
<source>The data would fit if their own X and Y were swapped.</source>
<translation>Дані потрапили б на планшети, якби переставити їхні власні X і Y.</translation>
</message>
<message>
<source>Check the layout and the coordinate system.</source>
<translation>Перевірте розграфлення та систему координат.</translation>
</message>
<message>
<source>The data lie outside the layout: at X (north) {south:.0f} to {north:.0f}, Y (east) {west:.0f} to {east:.0f}, whereas the sheets lie south of X {top:.0f} and between Y {left:.0f} and {right:.0f}. {remedy}</source>
<translation>Дані лежать поза розграфленням: X (північ) від {south:.0f} до {north:.0f}, Y (схід) від {west:.0f} до {east:.0f}, а планшети — південніше X {top:.0f}, між Y {left:.0f} і {right:.0f}. {remedy}</translation>
</message>
<message>
<source>The data lie {distance:.0f} km south of sheet 1. Check its corner, and give the count of rows.</source>
<translation>Дані лежать на {distance:.0f} км південніше планшета 1. Перевірте його кут і задайте кількість рядів.</translation>
</message>
<message>
<source>No act fixes where a layout begins, so give your town's: the north-west corner of sheet 1 with the count of columns, or a layer of the numbered sheets. Numbered sheets are 4000 m across at 1:10 000 and 2000 m at 1:5000. Sheet 4 of 1:5000 is cut into 4-Б (1:2000), 4-Б-IV (1:1000) and 4-Б-16 (1:500).</source>
<translation>Початок розграфлення не встановлено жодним актом, тому задайте прийняте у вашому місті: північно-західний кут планшета 1 і кількість стовпців або шар пронумерованих планшетів. Сторона пронумерованого планшета — 4000 м у масштабі 1:10 000 і 2000 м у масштабі 1:5000. Планшет 4 масштабу 1:5000 ділиться на 4-Б (1:2000), 4-Б-IV (1:1000) і 4-Б-16 (1:500).</translation>
</message>
<message>
<source>The plans' coordinate system</source>
<translation>Система координат планів</translation>
</message>
<message>
<source>The plane system on whose grid the sheets lie. Left empty, it is that of the numbered sheets, or else of the data, which may have none.</source>
<translation>Система плоских прямокутних координат, на сітці якої лежать планшети. Якщо не задано, береться система пронумерованих планшетів, а за її відсутності — система даних; її може й не бути.</translation>
</message>
<message>
<source>The sheets are 4000, 2000, 1000, 500 or 250 m across.</source>
<translation>Сторона планшета — 4000, 2000, 1000, 500 або 250 м.</translation>
</message>
<message>
<source>The north-west corner of sheet 1, in metres.</source>
<translation>Північно-західний кут планшета 1, у метрах.</translation>
</message>
<message>
<source>Sheet 1's corner: X (north)</source>
<translation>Кут планшета 1: X (північ)</translation>
</message>
<message>
<source>Sheet 1's corner: Y (east)</source>
<translation>Кут планшета 1: Y (схід)</translation>
</message>
<message>
<source>The numbered sheets in one row. Numbers run by rows from the north-west.</source>
<translation>Кількість пронумерованих планшетів в одному ряду. Номери йдуть рядами з північного заходу.</translation>
</message>
<message>
<source>Columns of sheets</source>
<translation>Кількість стовпців планшетів</translation>
</message>
<message>
<source>Left empty, the layout has no southern edge.</source>
<translation>Якщо не задано, розграфлення не має південної межі.</translation>
</message>
<message>
<source>Rows of sheets</source>
<translation>Кількість рядів планшетів</translation>
</message>
<message>
<source>Or a layer of numbered sheets</source>
<translation>Або шар планшетів із номерами</translation>
</message>
<message>
<source>The town's own squares, as polygons or closed lines, in any order and with any gaps.</source>
<translation>Схема розграфлення міста: квадрати як полігони або замкнені лінії, у будь-якому порядку, можна з пропусками.</translation>
</message>
<message>
<source>Each sheet's number or name in that layer.</source>
<translation>Номер або назва кожного планшета в цьому шарі.</translation>
</message>
<message>
<source>Field with their numbers</source>
<translation>Поле з їхніми номерами</translation>
</message>
<message>
<source>Written before each number, such as the region's code in 32-0412.</source>
<translation>Пишеться перед кожним номером, як код області в 32-0412.</translation>
</message>
<message>
<source>Prefix of the numbers</source>
<translation>Префікс номерів</translation>
</message>
<message>
<source>A shorter number gets leading zeros: with 4, sheet 412 is 0412.</source>
<translation>Коротший номер доповнюється нулями: якщо задано 4, планшет 412 стає 0412.</translation>
</message>
<message>
<source>Digits in a number</source>
<translation>Кількість цифр у номері</translation>
</message>
<message>
<source>The layout is not known, and no act fixes it. Give X and Y of sheet 1's north-west corner with the count of columns, or a layer of the numbered sheets.</source>
<translation>Розграфлення невідоме, і жоден акт його не встановлює. Задайте X і Y північно-західного кута планшета 1 та кількість стовпців або шар пронумерованих планшетів.</translation>
</message>
<message>
<source>Give either sheet 1's corner with the columns and rows, or a layer of the numbered sheets, and leave the other empty.</source>
<translation>Задайте або кут планшета 1 зі стовпцями й рядами, або шар пронумерованих планшетів, а інше лишіть порожнім.</translation>
</message>
<message>
<source>Numbered sheets are of {scale}, {columns} in a row, from X {north:.3f}, Y {east:.3f}.</source>
<translation>Пронумеровано планшети масштабу {scale}, по {columns} у ряду, від X {north:.3f}, Y {east:.3f}.</translation>
</message>
<message>
<source>Sheet 1's corner, X (north) {north:.9g}, Y (east) {east:.9g}, is outside the area of {crs}.</source>
<translation>Кут планшета 1, X (північ) {north:.9g}, Y (схід) {east:.9g}, лежить поза територією системи {crs}.</translation>
</message>
<message>
<source>{finding} It seems that its X and Y are swapped. If they are right as they are, tick “Trust the coordinate system” under the advanced parameters.</source>
<translation>{finding} Схоже, що його X і Y переставлено. Якщо вони правильні, позначте «Не перевіряти координати на типові помилки» в додаткових параметрах.</translation>
</message>
<message>
<source>No sheet of “{layer}” has a number in the field “{field}”. Choose another field or layer.</source>
<translation>Жоден планшет шару «{layer}» не має номера в полі «{field}». Виберіть інше поле або шар.</translation>
</message>
<message>
<source>Numbered sheets of {scale}: {count}. Their frames lie on a grid through X {north:.3f}, Y {east:.3f}.</source>
<translation>Пронумерованих планшетів масштабу {scale}: {count}. Їхні рамки лежать на сітці, що проходить через X {north:.3f}, Y {east:.3f}.</translation>
</message>
<message>
<source>The numbered sheets are drawn up to {stray:.3f} m off the grid through X {north:.3f}, Y {east:.3f}. The grid is used, not the drawing.</source>
<translation>Пронумеровані планшети накреслено з відхиленням до {stray:.3f} м від сітки, що проходить через X {north:.3f}, Y {east:.3f}. Використано сітку, а не креслення.</translation>
</message>
<message>
<source>The frames do not lie on whole metres. Check the system of the numbered sheets.</source>
<translation>Координати рамок не є цілими метрами. Перевірте систему координат пронумерованих планшетів.</translation>
</message>
<message>
<source>Copies of numbered sheets, which are counted once: {count}.</source>
<translation>Повторів пронумерованих планшетів, які враховано один раз: {count}.</translation>
</message>
<message>
<source>Left out of the numbered sheets: not a square of {side} m on their grid.</source>
<translation>Не враховано серед пронумерованих планшетів: це не квадрат зі стороною {side} м на їхній сітці.</translation>
</message>
<message>
<source>Left out of the numbered sheets: no number.</source>
<translation>Не враховано серед пронумерованих планшетів: немає номера.</translation>
</message>
<message>
<source>{reason} Features: {count} ({names}).</source>
<translation>{reason} Об’єктів: {count} ({names}).</translation>
</message>
<message>
<source>A name such as 4-Б-1 is of 1:500. At 1:1000 it ends in I, II, III or IV.</source>
<translation>Номенклатура на зразок 4-Б-1 належить масштабу 1:500. У масштабі 1:1000 вона закінчується на I, II, III або IV.</translation>
</message>
<message>
<source>Names are read so: {names}.</source>
<translation>Номенклатури прочитано так: {names}.</translation>
</message>
<message>
<source>A number with no letter is taken for a sheet of 1:5000. For sheets of 1:10 000, choose that scale.</source>
<translation>Номер без літери прийнято за планшет масштабу 1:5000. Для планшетів 1:10 000 виберіть цей масштаб.</translation>
</message>
<message>
<source>Create square sheets of plans</source>
<translation>Створити розграфлення планшетів</translation>
</message>
<message>
<source>Draws the square sheets of plans, from 1:10 000 to 1:500: over an extent, those that a layer's features reach, or those named.</source>
<translation>Будує планшети (квадратні аркуші планів) масштабів від 1:10 000 до 1:500: у заданих межах, ті, на які потрапляють об’єкти шару, або за номенклатурами.</translation>
</message>
<message>
<source>A sheet whose frame is only touched, to 1 mm, is left out. The log tells of data outside the layout. The limit is 2 000 000 sheets.</source>
<translation>Планшет не додається, якщо об’єкт лише торкається його рамки (до 1 мм). Про дані поза розграфленням повідомляє журнал. Найбільше — 2 000 000 планшетів.</translation>
</message>
<message>
<source>All sheets over this rectangle. Give one of an extent, a layer and names.</source>
<translation>Усі планшети в цьому прямокутнику. Задайте щось одне: охоплення, шар або номенклатури.</translation>
</message>
<message>
<source>One name on each line, or semicolons between them: 4-Б-16; 4 б IV. The scale is read from each name.</source>
<translation>По одній у рядку або через крапку з комою: 4-Б-16; 4 б IV. Масштаб визначається з кожної номенклатури.</translation>
</message>
<message>
<source>Or names</source>
<translation>Або номенклатури</translation>
</message>
<message>
<source>Refused as ambiguous</source>
<translation>Не приймати: це неоднозначно</translation>
</message>
<message>
<source>Give one of an extent, a layer and names, and leave the others empty.</source>
<translation>Задайте щось одне: охоплення, шар або номенклатури, а решту лишіть порожніми.</translation>
</message>
<message>
<source>X of the southern and the northern frame, m</source>
<translation>X південної та північної рамок, м</translation>
</message>
<message>
<source>X of the southern frame, m</source>
<translation>X південної рамки, м</translation>
</message>
<message>
<source>X of the northern frame, m</source>
<translation>X північної рамки, м</translation>
</message>
<message>
<source>Y of the western and the eastern frame, m</source>
<translation>Y західної та східної рамок, м</translation>
</message>
<message>
<source>Y of the western frame, m</source>
<translation>Y західної рамки, м</translation>
</message>
<message>
<source>Y of the eastern frame, m</source>
<translation>Y східної рамки, м</translation>
</message>
<message>
<source>The extent reaches outside the layout. Squares that have no name and are left out: {count}.</source>
<translation>Охоплення виходить за межі розграфлення. Пропущено квадратів, що не мають номенклатури: {count}.</translation>
</message>
<message>
<source>Square sheets of {scale}: {count}.</source>
<translation>Планшетів масштабу {scale}: {count}.</translation>
</message>
<message>
<source>The sheets have no coordinate system.</source>
<translation>Планшети не мають системи координат.</translation>
</message>
<message>
<source>{crs} is in degrees, and square sheets lie on a plane. Choose the plane system of the plans.</source>
<translation>Система {crs} задана в градусах, а планшети лежать на площині. Виберіть систему плоских прямокутних координат планів.</translation>
</message>
<message>
<source>The axes of {crs} are {x} and {y}, and square sheets are counted by X (north) and Y (east). Choose a system with those axes for the sheets.</source>
<translation>Осі системи {crs} — {x} і {y}, а планшети відлічують за X (північ) і Y (схід). Виберіть для планшетів систему з такими осями.</translation>
</message>
<message>
<source>Frames are grid lines of {crs}.</source>
<translation>Рамки — лінії координатної сітки системи {crs}.</translation>
</message>
<message>
<source>The layer “{layer}” has no coordinate system, and is taken to be in {crs}.</source>
<translation>Шар «{layer}» не має системи координат; прийнято, що він у системі {crs}.</translation>
</message>
<message>
<source>No result: it has no place on the sheets' plane.</source>
<translation>Немає результату: об’єкт неможливо розмістити на площині планшетів.</translation>
</message>
<message>
<source>No result: it is over 2000 km across. Look for a stray vertex.</source>
<translation>Немає результату: розмір об’єкта перевищує 2000 км. Пошукайте помилкову вершину.</translation>
</message>
<message>
<source>Side, m</source>
<translation>Довжина лінії, м</translation>
</message>
<message>
<source>The sides listed along arcs are chords; the areas and the perimeter follow the arcs.</source>
<translation>Лінії вздовж дуг подано як хорди; площі та периметр обчислено по дугах.</translation>
</message>
<message>
<source>Hole {number}</source>
<translation>Внутрішній контур {number}</translation>
</message>
<message>
<source>Contour {number}</source>
<translation>Контур {number}</translation>
</message>
<message>
<source>Perimeter</source>
<translation>Периметр</translation>
</message>
<message>
<source>All rings</source>
<translation>Усі контури</translation>
</message>
<message>
<source>The parcel's area is summed from its contours before they are rounded.</source>
<translation>Площу ділянки обчислено за площами контурів до їх округлення.</translation>
</message>
<message>
<source>The perimeter is summed from the sides before they are rounded.</source>
<translation>Периметр обчислено за довжинами сторін до їх округлення.</translation>
</message>
<message>
<source>{ring}, subtracted: area {area} m²</source>
<translation>{ring} (віднімається): площа {area} м²</translation>
</message>
<message>
<source>{ring}: area {area} m²</source>
<translation>{ring}: площа {area} м²</translation>
</message>
<message>
<source>, geodetic area {area} m²</source>
<translation>, геодезична площа {area} м²</translation>
</message>
<message>
<source>Arc {points}: radius {radius} m, length {length} m, area beyond the chords {area} m²</source>
<translation>Дуга {points}: радіус {radius} м, довжина {length} м, площа сегментів {area} м²</translation>
</message>
<message>
<source>Plane areas are in {crs}, which the cadastre does not use, and differ from those in its systems. Under “Coordinate system” choose “UCS-2000, regional systems”, or in the parcel window such a system under “The statement's coordinate system”.</source>
<translation>Площі на площині обчислено в системі {crs}, якої кадастр не використовує; у його системах вони будуть іншими. У полі «Система координат» виберіть «УСК-2000, місцеві системи (МСК)», а у вікні ділянки — таку систему в полі «Система координат відомості».</translation>
</message>
<message>
<source>The coordinates are in degrees, so plane areas are in {crs}, which the cadastre may not use. Reproject them into the cadastre's system first.</source>
<translation>Координати задано в градусах, тому площі на площині обчислено в системі {crs}, якої кадастр може не використовувати. Спершу перерахуйте їх у систему кадастру.</translation>
</message>
<message>
<source>Statement of the parcel's area</source>
<translation>Відомість обчислення площі земельної ділянки</translation>
</message>
<message>
<source>Coordinates of the corners</source>
<translation>Каталог координат поворотних точок межі</translation>
</message>
<message>
<source>Plan of the boundaries. Scale {scale}</source>
<translation>План меж. Масштаб {scale}</translation>
</message>
<message>
<source>Formed by merging the parcels</source>
<translation>Утворено об’єднанням ділянок</translation>
</message>
<message>
<source>Correction for the projection, m²</source>
<translation>Поправка за проєкцію, м²</translation>
</message>
<message>
<source>RMS error of the area, m², from {error} m a point</source>
<translation>СКП площі (mₜ = {error} м), м²</translation>
</message>
<message>
<source>Land uses, by the numbers in circles: {marks}.</source>
<translation>Угіддя (номер у колі): {marks}.</translation>
</message>
<message>
<source>Land use of the whole parcel: {kind}.</source>
<translation>Угіддя всієї ділянки: {kind}.</translation>
</message>
<message>
<source>Dashed lines bound the land uses.</source>
<translation>Штриховими лініями показано межі угідь.</translation>
</message>
<message>
<source>For the land uses: {origin}</source>
<translation>Щодо угідь: {origin}</translation>
</message>
<message>
<source>Explication of the land uses</source>
<translation>Експлікація земельних угідь</translation>
</message>
<message>
<source>Description of the boundaries</source>
<translation>Опис меж</translation>
</message>
<message>
<source>Letters that stand between two corners: {letters}. The plan's lengths are those of whole sides.</source>
<translation>Літери, що стоять між поворотними точками: {letters}. На плані підписано довжини цілих ліній.</translation>
</message>
<message>
<source>A circle marks where the boundary crosses itself or is otherwise wrong: {places}.</source>
<translation>Колом позначено місце самоперетину чи іншої вади межі: {places}.</translation>
</message>
<message>
<source>Letters that do not fit on the plan, and their points: {letters}.</source>
<translation>Літери, які не вмістилися на плані, та їхні точки: {letters}.</translation>
</message>
<message>
<source>Lengths that do not fit on the plan are in the table.</source>
<translation>Довжини ліній, яких немає на плані, наведено в каталозі.</translation>
</message>
<message>
<source>Some land uses are too small for their numbers.</source>
<translation>Для номерів деяких дрібних угідь забракло місця.</translation>
</message>
<message>
<source>“…” joins successive corners of the table; the leader points at the first.</source>
<translation>Знак «…» об’єднує точки, що йдуть у каталозі поспіль; виноска вказує на першу.</translation>
</message>
<message>
<source>The coordinates are rounded to {step} m, and the sides and areas are computed from the rounded ones.</source>
<translation>Координати округлено до {step} м; довжини ліній і площі обчислено за округленими координатами.</translation>
</message>
<message>
<source>Before rounding the plane area, m² (ha), is {area}.</source>
<translation>Площа на площині до округлення, м² (га): {area}.</translation>
</message>
<message>
<source>A point that has no name is given its number in brackets.</source>
<translation>Точку без назви позначено її порядковим номером у дужках.</translation>
</message>
<message>
<source>Neighbours named: {named} of {total}. These are left out, since their boundaries lie 3 to 30 cm from this one: {names}. {remedy}</source>
<translation>Названо суміжників: {named} із {total}. Цих пропущено, бо їхні межі відходять від межі ділянки на 3–30 см: {names}. {remedy}</translation>
</message>
<message>
<source>The recorded area is {recorded:.4f} ha, but the boundary encloses {found:.4f} ha: a difference of {difference:.0f} m². Check the corners and the document.</source>
<translation>Площа за документом — {recorded:.4f} га, а межа охоплює {found:.4f} га: різниця {difference:.0f} м². Перевірте поворотні точки й документ.</translation>
</message>
<message>
<source>The deed's sides have a misclosure of {misclosure:.3f} m, over the limit of {limit:.3f} m. The boundary and its area are not reliable: check the deed.</source>
<translation>Нев’язка сторін за актом — {misclosure:.3f} м, а допустима — {limit:.3f} м. Межа та її площа ненадійні: перевірте акт.</translation>
</message>
<message>
<source>The parcel cannot be laid over those round it, so overlaps and neighbours may be missed. Check whether any of them crosses itself.</source>
<translation>Ділянку не вдається зіставити з навколишніми, тож накладання й суміжників може бути пропущено. Перевірте, чи немає серед них ділянки із самоперетином.</translation>
</message>
<message>
<source>{area} m², up to {width:.2f} m wide</source>
<translation>{area} м², завширшки до {width:.2f} м</translation>
</message>
<message>
<source>An overlap remains until that neighbour's new boundary is registered.</source>
<translation>Накладання зберігається, доки нову межу цієї суміжної ділянки не зареєстровано.</translation>
</message>
<message>
<source>An overlap is over 30 cm wide: check the coordinates and their system.</source>
<translation>Є накладання, ширше за 30 см: перевірте координати та їхню систему.</translation>
</message>
<message>
<source>The parcel overlaps others: {overlaps}. The plan shows each overlap in red.</source>
<translation>Ділянка накладається на інші: {overlaps}. На плані накладання показано червоним.</translation>
</message>
<message>
<source>Bring the boundaries together with “Fit a parcel to its neighbours”.</source>
<translation>Сумістіть межі інструментом «Узгодити ділянку із суміжними».</translation>
</message>
<message>
<source>The recorded area is read from the field {field}. If it is out of date, as after an edit, a fit or a reprojection, correct or clear it.</source>
<translation>Площу за документом узято з поля {field}. Якщо вона застаріла, як-от після редагування, узгодження чи перерахунку в іншу систему, виправте або очистіть це поле.</translation>
</message>
<message>
<source>The plane of the recorded areas is not known, so a difference of up to 0.15 % is put down to the projection. Parcels: {count} ({names}).</source>
<translation>Невідомо, на якій площині обчислено площі за документом, тому різницю до 0,15 % віднесено на рахунок проєкції. Ділянок: {count} ({names}).</translation>
</message>
<message>
<source>not stated</source>
<translation>не вказано</translation>
</message>
<message>
<source>Map sheets {scale}, {datum}</source>
<translation>Номенклатура аркуша {scale} ({datum})</translation>
</message>
<message>
<source>; … {count} in all</source>
<translation>; … усього {count}</translation>
</message>
<message>
<source>“Neighbouring parcels” has no other parcel nearby, so no neighbour is named. If it should have, check the layer and its coordinate system.</source>
<translation>У шарі «Суміжні ділянки» поблизу немає інших ділянок, тому суміжників не названо. Якщо вони мають бути, перевірте шар і його систему координат.</translation>
</message>
<message>
<source>No other parcel was found nearby, so no neighbour is named and no overlap is ruled out. Give the registered ones under “Neighbouring parcels”.</source>
<translation>Поблизу не знайдено інших ділянок, тому суміжників не названо, а відсутність накладань не підтверджено. Укажіть зареєстровані ділянки в полі «Суміжні ділянки».</translation>
</message>
<message>
<source>ABCDEFGHJKLMNPQRSTUWYZ</source>
<translation>АБВГДЕЖИКЛМНПРСТУФЦШЩЮЯ</translation>
</message>
<message>
<source>{first} and {second} ({size})</source>
<translation>{first} і {second} ({size})</translation>
</message>
<message>
<source>Overlaps no wider than 14 mm are taken for the rounding of coordinates, and are not printed. Pairs: {count}.</source>
<translation>Накладання завширшки до 14 мм вважаються наслідком округлення координат і не друкуються. Пар: {count}.</translation>
</message>
<message>
<source>Parcels overlap, and their statements say so. {remedy} Pairs: {count} ({pairs}).</source>
<translation>Ділянки накладаються, і про це сказано в їхніх відомостях. {remedy} Пар: {count} ({pairs}).</translation>
</message>
<message>
<source>{area} m²</source>
<translation>{area} м²</translation>
</message>
<message>
<source>Write parcel statements</source>
<translation>Скласти відомості обчислення площ</translation>
</message>
<message>
<source>Writes a statement for each parcel: its areas, a plan to scale, its neighbours, and its corners and sides.</source>
<translation>Складає відомість для кожної ділянки: площі, план меж у масштабі, суміжники, поворотні точки та лінії.</translation>
</message>
<message>
<source>Print the PDF on A4 at 100 %, so that the plan keeps its scale. Coordinates, plane lengths and bearings are in the chosen system, or by default in the layer's own; a layer in degrees or feet then goes to each parcel's 6° zone. Sides and areas are computed from the corners as printed.</source>
<translation>Друкуйте PDF на A4 у масштабі 100 %, щоб план зберіг свій масштаб. Координати, довжини на площині й дирекційні кути подано у вибраній системі, а типово — у системі шару; шар у градусах чи футах тоді переводиться в 6° зону кожної ділянки. Сторони й площі обчислено за надрукованими координатами.</translation>
</message>
<message>
<source>Neighbours are the layer's parcels that run along the boundary, somewhere to within 3 cm, whether they are selected or not.</source>
<translation>Суміжники — це ділянки шару, що йдуть уздовж межі й десь підходять до неї на 3 см або ближче, незалежно від того, чи вони вибрані.</translation>
</message>
<message>
<source>“Neighbouring parcels” adds those of another layer, such as the registered ones. The stated parcel's own copy there, or the parcel from which the stated ones were cut, is no neighbour.</source>
<translation>«Суміжні ділянки» додають ділянки іншого шару, наприклад зареєстровані. Копія самої ділянки в тому шарі або ділянка, з якої її виділено поділом, суміжником не вважається.</translation>
</message>
<message>
<source>The page and the log warn of an overlap, of a neighbour that is too far off to be named, and of what the importer found: a recorded area that differs, a disputed boundary, or a deed that does not close.</source>
<translation>Сторінка й журнал попереджають про накладання, про суміжника, який надто далеко, щоб його назвати, і про те, що виявив імпорт: розбіжність із площею за документом, спірну межу чи недопустиму нев’язку за актом.</translation>
</message>
<message>
<source>“Table of corners” holds the same corners, and “Import a coordinate catalogue” reads it back. One run takes up to 5000 parcels.</source>
<translation>«Таблиця поворотних точок» містить ті самі точки; її читає інструмент «Імпортувати каталог координат». За один запуск можна обробити до 5000 ділянок.</translation>
</message>
<message>
<source>The error of a point's position, both axes together.</source>
<translation>Похибка положення точки за обома осями разом.</translation>
</message>
<message>
<source>Polygons for the plan and the explication, in any coordinate system.</source>
<translation>Полігони для плану та експлікації в будь-якій системі координат.</translation>
</message>
<message>
<source>Field with the land use</source>
<translation>Поле з видом угіддя</translation>
</message>
<message>
<source>Its code or its name. Left empty, the field named code is used.</source>
<translation>Код або назва угіддя. Якщо не задано, береться поле code.</translation>
</message>
<message>
<source>Origin of the coordinates</source>
<translation>Походження координат</translation>
</message>
<message>
<source>A sentence to print, such as the source document. Any conversion that the layer records is printed after it.</source>
<translation>Речення для друку, наприклад про вихідний документ. Після нього друкується кожен перерахунок, записаний у шарі.</translation>
</message>
<message>
<source>Decimals of the coordinates</source>
<translation>Десяткові знаки координат</translation>
</message>
<message>
<source>2 or 3, for all the statements. Left empty, it is 2 if all coordinates are whole centimetres, and otherwise 3.</source>
<translation>2 або 3, для всіх відомостей. Якщо не задано: 2, коли всі координати — цілі сантиметри, інакше 3.</translation>
</message>
<message>
<source>Statements in PDF</source>
<translation>Відомості площ у PDF</translation>
</message>
<message>
<source>A4 pages to print and sign.</source>
<translation>Сторінки A4 для друку й підпису.</translation>
</message>
<message>
<source>Statements in HTML</source>
<translation>Відомості площ у HTML</translation>
</message>
<message>
<source>The same content, for a browser.</source>
<translation>Той самий зміст для перегляду в браузері.</translation>
</message>
<message>
<source>Table of corners</source>
<translation>Таблиця поворотних точок</translation>
</message>
<message>
<source>A workbook or CSV.</source>
<translation>Електронна таблиця або CSV.</translation>
</message>
<message>
<source>Parcels with an area</source>
<translation>Кількість ділянок з обчисленою площею</translation>
</message>
<message>
<source>The table of corners has no arcs. If you import it, the arcs become chords and the area changes.</source>
<translation>У таблиці поворотних точок немає дуг: якщо її імпортувати, вони стануть хордами, і площа буде інша.</translation>
</message>
<message>
<source>No output is asked for. Name a file for the PDF, the HTML or the table.</source>
<translation>Не задано жодного результату. Вкажіть файл для PDF, HTML або таблиці.</translation>
</message>
<message>
<source>The table's name must end in .xlsx, .ods or .csv.</source>
<translation>Назва таблиці має закінчуватися на .xlsx, .ods або .csv.</translation>
</message>
<message>
<source>The coordinates cannot have {count:g} decimals. Give 2 or 3, or leave it empty.</source>
<translation>Кількість десяткових знаків у координатах не може бути {count:g}. Вкажіть 2 чи 3 або залиште поле порожнім.</translation>
</message>
<message>
<source>Another parcel has the same name, and so the same heading.</source>
<translation>Інша ділянка має таку саму назву, а отже й такий самий заголовок.</translation>
</message>
<message>
<source>The parcels lie in several zones. Each statement is in its own parcel's zone.</source>
<translation>Ділянки лежать у кількох зонах. Кожну відомість складено в зоні її ділянки.</translation>
</message>
<message>
<source>Parcels whose corners are rounded, and whose areas are computed from the rounded corners: {count}.</source>
<translation>Ділянок, координати яких округлено, а площі обчислено за округленими координатами: {count}.</translation>
</message>
<message>
<source>None of the land uses lies in the parcel.</source>
<translation>У межах ділянки немає жодного угіддя.</translation>
</message>
<message>
<source>The coordinates have been through a conversion that is good only to {accuracy:g} m, which is worse than the points' stated error of {error:g} m.</source>
<translation>Координати вже перераховано з точністю лише {accuracy:g} м, що гірше за задану СКП точок {error:g} м.</translation>
</message>
<message>
<source>The parcel has no coordinates. If it had them before they were converted, it may lie outside the transformation field; the log of the conversion gives the cause.</source>
<translation>Ділянка не має координат. Якщо до перерахунку вони були, вона може лежати поза полем трансформації; причину названо в журналі перерахунку.</translation>
</message>
<message>
<source>In the CSV, texts such as “{text}” get an apostrophe before them, lest a spreadsheet run them as formulas. Spheroid reads them back without it, and other programs show it. XLSX keeps them as they are.</source>
<translation>У CSV перед такими текстами, як «{text}», поставлено апостроф, щоб електронна таблиця не виконала їх як формули. Spheroid читає їх без нього, а інші програми його показують. XLSX зберігає їх без змін.</translation>
</message>
<message>
<source>The layer lies far from the common points, and nearer to them with X and Y swapped. If X is east in “{list}”, the result is wrong: choose the fields of X (north) and Y (east).</source>
<translation>Шар лежить далеко від спільних пунктів, а якщо поміняти місцями їхні X і Y — ближче. Якщо в «{list}» X спрямовано на схід, результат хибний: виберіть поля X (північ) і Y (схід).</translation>
</message>
<message>
<source>column {number} of “{list}”</source>
<translation>стовпець {number} у «{list}»</translation>
</message>
<message>
<source>Taken for X (north): {columns}.</source>
<translation>За X (північ) прийнято: {columns}.</translation>
</message>
<message>
<source>“{list}” gives the pixels of an image, but the layer is in {crs}. If it was drawn over that image, set its system to none (Layer Properties ▸ Source).</source>
<translation>У «{list}» наведено пікселі зображення, а шар має систему {crs}. Якщо його накреслено поверх цього зображення, приберіть у нього систему координат (Властивості шару ▸ Джерело).</translation>
</message>
<message>
<source>Correct the points, choose their fields of X and Y, or name their system in “{label}”.</source>
<translation>Виправте пункти, виберіть їхні поля X і Y або вкажіть їхню систему в полі «{label}».</translation>
</message>
<message>
<source>{label}, at latitude {latitude:.4f}° and longitude {longitude:.4f}°, lies outside {crs}. Check that system, and which coordinate of “{list}” is north.</source>
<translation>{label}, із широтою {latitude:.4f}° і довготою {longitude:.4f}°, лежить поза межами {crs}. Перевірте цю систему й те, яка координата в «{list}» північна.</translation>
</message>
<message>
<source>The old coordinates in “{list}” are degrees, but the layer has no system to convert them into. Assign the layer its system.</source>
<translation>Старі координати в «{list}» задано в градусах, але шар не має системи, в яку їх можна перерахувати. Призначте шару його систему.</translation>
</message>
<message>
<source>The titles “{titles}” in “{list}” say that its degrees come from GNSS, and so are not on {datum}. Name their system in “{label}”.</source>
<translation>Заголовки «{titles}» у «{list}» свідчать, що градуси отримано з GNSS, а отже, вони не в {datum}. Вкажіть їхню систему в полі «{label}».</translation>
</message>
<message>
<source>“{list}” does not say which datum its degrees are on, and they are taken to be on {datum}. Degrees from GNSS are not: in Ukraine they would put the result about 120 m off, and the residuals would not show it. Name their system in “{label}”.</source>
<translation>У «{list}» не сказано, в якій системі задано градуси, тому прийнято {datum}. Градуси з GNSS — в іншій системі: в Україні вони змістили б результат приблизно на 120 м, і залишкові відхилення цього не показали б. Вкажіть їхню систему в полі «{label}».</translation>
</message>
<message>
<source>Degrees, which were taken to be on {datum}.</source>
<translation>Градуси, для яких прийнято систему {datum}.</translation>
</message>
<message>
<source>The common points lie {distance:.0f} m from where the standard conversion from {source} to {target} puts them. Check that these are the points' true systems and zones, and that X and Y are not swapped.</source>
<translation>Спільні пункти лежать за {distance:.0f} м від місця, яке дає стандартний перерахунок з {source} у {target}. Перевірте, чи це справді їхні системи й зони та чи не переставлено X і Y.</translation>
</message>
<message>
<source>The field is not saved. {finding}</source>
<translation>Поле не збережено. {finding}</translation>
</message>
<message>
<source>Similarity (4 parameters)</source>
<translation>Гельмерта (4 параметри)</translation>
</message>
<message>
<source>Affine (6 parameters)</source>
<translation>Афінний (6 параметрів)</translation>
</message>
<message>
<source>Field of triangles</source>
<translation>Поле з трикутників</translation>
</message>
<message>
<source>Field by a spline</source>
<translation>Поле за сплайном</translation>
</message>
<message>
<source>The fit would shrink the layer to a point or a line. Check the columns of the new coordinates, and every cell of their minutes and seconds.</source>
<translation>Трансформація стиснула б шар у точку чи лінію. Перевірте стовпці нових координат і кожну клітинку їхніх мінут і секунд.</translation>
</message>
<message>
<source>The common points are mirrored between the two systems: X and Y are swapped in one pair of columns.</source>
<translation>Спільні пункти у двох системах розташовано дзеркально: в одній парі стовпців X і Y переставлено місцями.</translation>
</message>
<message>
<source>The triangle of the points {names} is turned over in the target system. One of them has a wrong coordinate, or another point's.</source>
<translation>Трикутник із пунктів {names} у цільовій системі перевернуто. Один із них має хибну координату або координати іншого пункту.</translation>
</message>
<message>
<source>Transform by common points</source>
<translation>Трансформувати за спільними пунктами</translation>
</message>
<message>
<source>Moves a layer into another plane system by points known in both.</source>
<translation>Трансформує шар в іншу систему плоских прямокутних координат за пунктами, відомими в обох системах.</translation>
</message>
<message>
<source>The common points may be a layer, a text file or a workbook. For a file, leave the four fields of X and Y empty, and its columns are found automatically.</source>
<translation>Спільні пункти можна подати шаром, текстовим файлом чи електронною таблицею. Для файлу залиште чотири поля X і Y порожніми: стовпці буде знайдено автоматично.</translation>
</message>
<message>
<source>They may also come as two lists, whose points are paired by name, or as the Georeferencer's .points file. Either side may be in degrees. Name the system of degrees from GNSS, or they are taken on the datum of their side.</source>
<translation>Їх можна подати й двома списками, пункти яких зіставляються за назвами, або файлом .points з інструмента прив’язки QGIS. Старі чи нові координати можуть бути в градусах. Для градусів із GNSS вкажіть їхню систему, інакше буде прийнято датум шару або цільової системи.</translation>
</message>
<message>
<source>If the two systems differ in zone or projection, the layer is first converted to the target's projection, with no change of datum. A layer with no coordinate system is transformed from its numbers as they are.</source>
<translation>Якщо системи мають різні зони чи проєкції, шар спершу перераховується в цільову проєкцію без зміни датуму (СК-42, УСК-2000, WGS 84). Координати шару без системи трансформуються такими, як вони є.</translation>
</message>
<message>
<source>A similarity needs 2 points and an affine transformation 3. With two more, a wrong point can be found: the log names it, but it stays in the fit. The result is reliable only between the points.</source>
<translation>Для перетворення Гельмерта потрібно 2 пункти, для афінного — 3. Ще два дають змогу виявити хибний пункт: журнал назве його, але з обчислення не вилучить. Результат надійний лише між пунктами.</translation>
</message>
<message>
<source>A field, of triangles or by a spline, passes through every common point (up to 3000) and follows the distortions of an old network across a district. Outside the points it gives no result. Saved as a file, it serves every zone of the two datums.</source>
<translation>Поле трансформації (з трикутників або за сплайном) проходить через усі спільні пункти (до 3000) і враховує деформації старої мережі в межах району. Поза пунктами результату немає. Збережене у файл, поле придатне для всіх зон обох систем.</translation>
</message>
<message>
<source>The error to expect is the leave-one-out RMS: each point in turn is left out, computed from the others and compared with its known position. The layer “Misses of the common points” has these fields:</source>
<translation>Очікувана похибка — це СКП перехресної перевірки: кожен пункт по черзі вилучають, обчислюють за іншими й порівнюють із відомим положенням. Поля шару «Відхилення спільних пунктів»:</translation>
</message>
<message>
<source>In a projected system, or with none.</source>
<translation>У системі плоских прямокутних координат або без системи.</translation>
</message>
<message>
<source>Common points</source>
<translation>Спільні пункти</translation>
</message>
<message>
<source>A layer, a text file or a workbook with both pairs of coordinates, or the Georeferencer's .points file. With a second list, the points in the layer's system.</source>
<translation>Шар, текстовий файл чи електронна таблиця з обома парами координат або файл .points з інструмента прив’язки. Якщо є другий список — пункти в системі шару.</translation>
</message>
<message>
<source>Second list, in the target</source>
<translation>Другий список, у цільовій системі</translation>
</message>
<message>
<source>A file or a point layer with the new coordinates. Points are paired by name.</source>
<translation>Файл або точковий шар із новими координатами. Пункти зіставляються за назвами.</translation>
</message>
<message>
<source>X (north) in the layer's system</source>
<translation>X (північ) у системі шару</translation>
</message>
<message>
<source>Y (east) in the layer's system</source>
<translation>Y (схід) у системі шару</translation>
</message>
<message>
<source>X (north) in the target</source>
<translation>X (північ) у цільовій системі</translation>
</message>
<message>
<source>Y (east) in the target</source>
<translation>Y (схід) у цільовій системі</translation>
</message>
<message>
<source>For a text file or a workbook, leave all four empty to have them found.</source>
<translation>Для текстового файлу чи електронної таблиці залиште всі чотири поля порожніми, і стовпці буде знайдено автоматично.</translation>
</message>
<message>
<source>Target system</source>
<translation>Цільова система координат</translation>
</message>
<message>
<source>A projected system.</source>
<translation>Система плоских прямокутних координат.</translation>
</message>
<message>
<source>Needed if they are not in the target system, as degrees from GNSS are not. Left empty, it is the one that their layer or file names, or else the target's.</source>
<translation>Потрібна, якщо вони не в цільовій системі, як-от градуси з GNSS. Якщо не задано, береться система з їхнього шару чи файлу, а за її відсутності — цільова.</translation>
</message>
<message>
<source>System of the points' new coordinates</source>
<translation>Система нових координат</translation>
</message>
<message>
<source>A similarity keeps shapes. The report compares all four.</source>
<translation>Перетворення Гельмерта зберігає форму. У звіті порівняно всі чотири способи.</translation>
</message>
<message>
<source>Transformation</source>
<translation>Спосіб трансформації</translation>
</message>
<message>
<source>For the log and the report, and to pair two lists. Left empty, it is guessed.</source>
<translation>Для журналу, звіту та зіставлення двох списків. Якщо не задано, поле добирається автоматично.</translation>
</message>
<message>
<source>For the system that a similarity or an affine fit gives.</source>
<translation>Для системи координат, яку дає перетворення Гельмерта або афінне.</translation>
</message>
<message>
<source>Local system</source>
<translation>Місцева система</translation>
</message>
<message>
<source>The coordinates were transformed by common points; the leave-one-out RMS error is {error} m.</source>
<translation>Координати трансформовано за спільними пунктами; СКП перехресної перевірки — {error} м.</translation>
</message>
<message>
<source>Before that they were in {crs}.</source>
<translation>До того вони були в системі {crs}.</translation>
</message>
<message>
<source>X (north) in the second list</source>
<translation>X (північ) у другому списку</translation>
</message>
<message>
<source>Y (east) in the second list</source>
<translation>Y (схід) у другому списку</translation>
</message>
<message>
<source>Field with the names in the second list</source>
<translation>Назва в другому списку</translation>
</message>
<message>
<source>Left empty, it is found from the list.</source>
<translation>Якщо не задано, визначається зі списку.</translation>
</message>
<message>
<source>Needed only if they are in another system, or on another datum, than the layer.</source>
<translation>Потрібна, лише якщо їхня система чи датум інші, ніж у шару.</translation>
</message>
<message>
<source>System of the points' old coordinates</source>
<translation>Система старих координат</translation>
</message>
<message>
<source>Transformed</source>
<translation>Трансформований шар</translation>
</message>
<message>
<source>The layer in the target system.</source>
<translation>Шар у цільовій системі координат.</translation>
</message>
<message>
<source>An arrow for each point's miss when it is left out.</source>
<translation>Стрілки показують, наскільки кожен пункт відхиляється від положення, обчисленого за іншими.</translation>
</message>
<message>
<source>Misses of the common points</source>
<translation>Відхилення спільних пунктів</translation>
</message>
<message>
<source>Give it as “Transformation field” to Spheroid's other tools. PROJ reads it too.</source>
<translation>Вказуйте його в параметрі «Поле трансформації» інших інструментів Spheroid. Його читає також PROJ.</translation>
</message>
<message>
<source>The field's file</source>
<translation>Файл поля трансформації</translation>
</message>
<message>
<source>For other programs and field controllers.</source>
<translation>Для інших програм і польових контролерів.</translation>
</message>
<message>
<source>The field as NTv2</source>
<translation>Поле у форматі NTv2</translation>
</message>
<message>
<source>Report: common points</source>
<translation>Звіт: спільні пункти</translation>
</message>
<message>
<source>The parameters, the methods compared, and each point's residual.</source>
<translation>Параметри, порівняння способів і залишкове відхилення кожного пункту.</translation>
</message>
<message>
<source>The fit as a coordinate system</source>
<translation>Трансформація як система координат</translation>
</message>
<message>
<source>The fit is not given as a coordinate system. {cause}</source>
<translation>Трансформацію не подано як систему координат. {cause}</translation>
</message>
<message>
<source>{crs} is not in metres. Both systems must be plane ones in metres.</source>
<translation>Одиниця системи {crs} — не метр. Потрібні дві системи плоских прямокутних координат у метрах.</translation>
</message>
<message>
<source>The common points lie off the map of {crs}.</source>
<translation>Спільні пункти лежать поза областю визначення проєкції {crs}.</translation>
</message>
<message>
<source>The points were converted by an operation that is good to {error:g} m. A saved field or system records only the leave-one-out RMS, which does not include that.</source>
<translation>Пункти перераховано за переходом, точність якого — {error:g} м. У збереженому полі чи системі записується лише СКП перехресної перевірки, яка цієї похибки не враховує.</translation>
</message>
<message>
<source>No result: PROJ cannot transform it.</source>
<translation>Немає результату: PROJ не може перерахувати ці координати.</translation>
</message>
<message>
<source>No result: outside the common points, where there is no field.</source>
<translation>Немає результату: поза спільними пунктами, де поля трансформації немає.</translation>
</message>
<message>
<source>Far outside the common points, where the fit may not hold.</source>
<translation>Далеко за межами спільних пунктів, де трансформація може бути ненадійною.</translation>
</message>
<message>
<source>The axes of {crs} do not run north and east.</source>
<translation>Осі системи {crs} спрямовано не на північ і схід.</translation>
</message>
<message>
<source>Key: the parent zone</source>
<translation>Ключ: вихідна зона</translation>
</message>
<message>
<source>Key: the local X and Y</source>
<translation>Ключ: місцеві X і Y</translation>
</message>
<message>
<source>Key: the parent X and Y</source>
<translation>Ключ: X і Y у вихідній зоні</translation>
</message>
<message>
<source>Key: the rotation</source>
<translation>Ключ: кут повороту</translation>
</message>
<message>
<source>Key: the scale factor, local over parent</source>
<translation>Ключ: масштабний коефіцієнт (місцева довжина до вихідної)</translation>
</message>
<message>
<source>Names that stand for several different points in one list are left out: {names}. Rename or remove the wrong rows.</source>
<translation>Пропущено назви, під якими в одному списку є кілька різних пунктів: {names}. Перейменуйте або приберіть хибні рядки.</translation>
</message>
<message>
<source>Names that are written differently, and taken for one: {names}.</source>
<translation>Назви, записані по-різному, які прийнято за одну: {names}.</translation>
</message>
<message>
<source>Points that a list repeats within {limit:g} cm, and whose mean is used: {names}.</source>
<translation>Для пунктів, що повторюються в списку в межах {limit:g} см, узято середнє: {names}.</translation>
</message>
<message>
<source>Points that are only in “{list}”, and are not used: {names}.</source>
<translation>Пункти, які є лише в «{list}» і тому не використані: {names}.</translation>
</message>
<message>
<source>Points of “{list}” that have no name, and are not used: {points}.</source>
<translation>Пункти з «{list}», які не мають назви й тому не використані: {points}.</translation>
</message>
<message>
<source>no names</source>
<translation>назв немає</translation>
</message>
<message>
<source>Points that the two lists share by name: {count}, and at least {least} are needed. “{old}” has {old_names}; “{new}” has {new_names}. Give each point one name in both, or choose the fields with the names.{causes}</source>
<translation>Пунктів з однаковими назвами в обох списках: {count}, а потрібно щонайменше {least}. У «{old}»: {old_names}; у «{new}»: {new_names}. Назвіть кожен пункт однаково в обох списках або виберіть поля з назвами.{causes}</translation>
</message>
<message>
<source>line {number}</source>
<translation>рядок {number}</translation>
</message>
<message>
<source>Disabled points are left out. Lines: {lines}.</source>
<translation>Вимкнені точки пропущено. Рядки: {lines}.</translation>
</message>
<message>
<source>The file names no system, so its map's coordinates are taken as the target's.</source>
<translation>У файлі не вказано системи координат, тому для координат карти прийнято цільову.</translation>
</message>
<message>
<source>QGIS cannot read the system that “{list}” names, “{crs}”. Choose it in “{label}”.</source>
<translation>QGIS не може прочитати систему, вказану в «{list}»: «{crs}». Виберіть її в полі «{label}».</translation>
</message>
<message>
<source>A Georeferencer's file holds both pairs. Give it alone, as “Common points”.</source>
<translation>Файл інструмента прив’язки містить обидві пари координат. Вкажіть лише його, в полі «Спільні пункти».</translation>
</message>
<message>
<source>{list}: {fault} In this tool, a list's columns are named in “{label}” and the field below it.</source>
<translation>{list}: {fault} У цьому інструменті стовпці списку задають у полі «{label}» і в наступному.</translation>
</message>
<message>
<source>“{list}” has points: {count}. The first is {name}, at {north:.12g}; {east:.12g}.</source>
<translation>Пунктів у «{list}»: {count}. Перший — {name}, з координатами {north:.12g}; {east:.12g}.</translation>
</message>
<message>
<source>Choose the fields of both X and Y of a list, or leave both empty.</source>
<translation>Виберіть для списку обидва поля, X і Y, або залиште обидва порожніми.</translation>
</message>
<message>
<source>Choose all four fields of the common points, or leave all four empty.</source>
<translation>Виберіть усі чотири поля координат спільних пунктів або залиште всі чотири порожніми.</translation>
</message>
<message>
<source>Cannot tell which field of “{list}” names its points. Choose it in “{label}”.</source>
<translation>Не вдається визначити, яке поле в «{list}» містить назви пунктів. Виберіть його в параметрі «{label}».</translation>
</message>
<message>
<source>The points of “{list}” are named by the field “{field}”.</source>
<translation>Назви пунктів у «{list}» узято з поля «{field}».</translation>
</message>
<message>
<source>“{list}” has no point with all its coordinates. Check its fields and its filter.</source>
<translation>У «{list}» немає жодного пункту з усіма координатами. Перевірте поля та фільтр.</translation>
</message>
<message>
<source>Common points left out: a coordinate is empty, or not a number.</source>
<translation>Спільні пункти пропущено: координата порожня або не є числом.</translation>
</message>
<message>
<source>Common points left out: the geometry is not one point.</source>
<translation>Спільні пункти пропущено: геометрія не є однією точкою.</translation>
</message>
<message>
<source>The layer has no system, so the points of “{list}” are not converted from {crs}.</source>
<translation>Шар не має системи координат, тому пункти з «{list}» не перераховуються з {crs}.</translation>
</message>
<message>
<source>The datum does not change, so the operation given is not used.</source>
<translation>Геодезична система координат не змінюється, тому задані параметри переходу не застосовано.</translation>
</message>
<message>
<source>Source of the common points</source>
<translation>Джерело спільних пунктів</translation>
</message>
<message>
<source>The points' old coordinates</source>
<translation>Старі координати пунктів</translation>
</message>
<message>
<source>The points' new coordinates</source>
<translation>Нові координати пунктів</translation>
</message>
<message>
<source>Common points: {count}. X and Y are in columns {old_x} and {old_y} for the layer, and {new_x} and {new_y} for the target.</source>
<translation>Спільних пунктів: {count}. X та Y у системі шару — у стовпцях {old_x} і {old_y}, у цільовій системі — у стовпцях {new_x} і {new_y}.</translation>
</message>
<message>
<source>With a second list, leave “{unused}” and the field below it empty. The second list's own fields, such as “{instead}”, are among the advanced parameters.</source>
<translation>Якщо є другий список, залиште поле «{unused}» і наступне порожніми. Поля другого списку, як-от «{instead}», є в додаткових параметрах.</translation>
</message>
<message>
<source>{x} and {y}. The fit and its report take them with the signs that make them grow to the north and to the east.</source>
<translation>{x} і {y}. У трансформуванні та звіті їх узято з такими знаками, щоб вони зростали на північ і на схід.</translation>
</message>
<message>
<source>The target's axes</source>
<translation>Осі цільової системи</translation>
</message>
<message>
<source>Projection changed before the fit, with no datum shift</source>
<translation>Попередній перерахунок проєкції без зміни датуму</translation>
</message>
<message>
<source>Different points, with repeats counted as one</source>
<translation>Різних пунктів (повтори враховано один раз)</translation>
</message>
<message>
<source>Shift of the centre north and east, m</source>
<translation>Зсув центра на північ і на схід, м</translation>
</message>
<message>
<source>Scale − 1, ppm</source>
<translation>Зміна довжин, мм/км</translation>
</message>
<message>
<source>Rotation clockwise, seconds</source>
<translation>Поворот за годинниковою стрілкою, ″</translation>
</message>
<message>
<source>There are only just enough points, so nothing checks the fit: its RMS of 0 means nothing.</source>
<translation>Пунктів рівно стільки, скільки необхідно, тож контролю немає: нульова СКП нічого не означає.</translation>
</message>
<message>
<source>No point lies among the others, so nothing checks the fit, and its error is not known.</source>
<translation>Жоден пункт не лежить між іншими, тому трансформацію нічим перевірити, і її похибка невідома.</translation>
</message>
<message>
<source>The points lie on one line, so the fit cannot show swapped X and Y.</source>
<translation>Пункти лежать на одній прямій, тому трансформування не виявить переставлених X і Y.</translation>
</message>
<message>
<source>The fit mirrors the layer or changes lengths by over 0.1 %. Check which field is X.</source>
<translation>Трансформація віддзеркалює шар або змінює довжини більш ніж на 0,1 %. Перевірте, в якому полі X.</translation>
</message>
<message>
<source>The residuals are over a metre. Check the points and both coordinate systems.</source>
<translation>Залишкові відхилення перевищують метр. Перевірте пункти та обидві системи координат.</translation>
</message>
<message>
<source>Common points that do not fit the others, and are kept: {names}. Check them.</source>
<translation>Спільні пункти, які не узгоджуються з іншими, але залишені в обчисленні: {names}. Перевірте їх.</translation>
</message>
<message>
<source>Transformation by common points</source>
<translation>Трансформація за спільними пунктами</translation>
</message>
<message>
<source>X′ = X₀′ + a(X − X₀) + b(Y − Y₀), and Y′ = Y₀′ + c(X − X₀) + d(Y − Y₀).</source>
<translation>X′ = X₀′ + a(X − X₀) + b(Y − Y₀), а Y′ = Y₀′ + c(X − X₀) + d(Y − Y₀).</translation>
</message>
<message>
<source>Methods compared</source>
<translation>Порівняння способів</translation>
</message>
<message>
<source>Residuals of the common points after a similarity</source>
<translation>Залишкові відхилення спільних пунктів після перетворення Гельмерта</translation>
</message>
<message>
<source>vX, m</source>
<translation>vX, м</translation>
</message>
<message>
<source>vY, m</source>
<translation>vY, м</translation>
</message>
<message>
<source>v, m</source>
<translation>v, м</translation>
</message>
<message>
<source>Miss when left out, m</source>
<translation>Відхилення за перехресною перевіркою, м</translation>
</message>
<message>
<source>does not fit</source>
<translation>не узгоджується</translation>
</message>
<message>
<source>largest: {value:.3f} m</source>
<translation>макс.: {value:.3f} м</translation>
</message>
<message>
<source>○ likely blunder</source>
<translation>○ імовірна груба помилка</translation>
</message>
<message>
<source>the common point's name</source>
<translation>назва спільного пункту</translation>
</message>
<message>
<source>the computed X and Y less the known ones, m</source>
<translation>обчислені X і Y мінус відомі, м</translation>
</message>
<message>
<source>Miss to the north, m</source>
<translation>Відхилення на північ, м</translation>
</message>
<message>
<source>Miss to the east, m</source>
<translation>Відхилення на схід, м</translation>
</message>
<message>
<source>the distance between the two positions, m</source>
<translation>відстань між обома положеннями, м</translation>
</message>
<message>
<source>1 for a likely blunder</source>
<translation>1 для ймовірної грубої помилки</translation>
</message>
<message>
<source>The arrows are {times:.0f} times as long as the misses.</source>
<translation>Стрілки відхилень збільшено у масштабі {times:.0f}:1.</translation>
</message>
<message>
<source>“{path}” must end in {suffix}.</source>
<translation>Назва «{path}» має закінчуватися на {suffix}.</translation>
</message>
<message>
<source>Only triangles or a spline give a field to save. Choose one of them under “Transformation”, or do not ask for the field's file.</source>
<translation>Поле трансформації дають лише трикутники або сплайн. Виберіть один із них у списку «Спосіб трансформації» або не задавайте файл поля.</translation>
</message>
<message>
<source>A field is saved in degrees, so the layer needs a system. Fit a similarity first, and assign the system that it gives.</source>
<translation>Поле трансформації зберігається в градусах, тому шар повинен мати систему координат. Спершу виконайте перетворення Гельмерта та призначте шару систему, яку воно дасть.</translation>
</message>
<message>
<source>A saved field leads from one datum to another, and both systems are on {datum}.</source>
<translation>Файл поля трансформації задає перехід між різними геодезичними системами координат, а тут обидві системи побудовано на {datum}.</translation>
</message>
<message>
<source>A field's file needs degrees from Greenwich, which {datum} does not use.</source>
<translation>Для файлу поля трансформації потрібні градуси від Гринвіча, а {datum} їх не використовує.</translation>
</message>
<message>
<source>PROJ does not read the field's file to 1 mm, so it is not saved. It needs PROJ 7.2 or later.</source>
<translation>PROJ не відтворює поле трансформації з точністю 1 мм, тому файл не збережено. Потрібен PROJ 7.2 або новіший.</translation>
</message>
<message>
<source>PROJ reads the field's file to {size:.2f} mm.</source>
<translation>PROJ відтворює поле трансформації з файлу з точністю {size:.2f} мм.</translation>
</message>
<message>
<source>PROJ cannot read the NTv2 grid, so it is not saved.</source>
<translation>PROJ не може прочитати сітку NTv2, тому її не збережено.</translation>
</message>
<message>
<source>The NTv2 grid departs from the field by up to {size:.1f} mm. It is a rectangle, and other programs will use it outside the common points too, where it means nothing.</source>
<translation>Сітка NTv2 відхиляється від поля трансформації щонайбільше на {size:.1f} мм. Вона прямокутна, тож інші програми застосують її і поза спільними пунктами, де її поправки недостовірні.</translation>
</message>
<message>
<source>PROJ may fail to open a path with “#”, “;”, “,” or “=”. Choose another than “{path}”.</source>
<translation>PROJ може не відкрити шлях зі знаками «#», «;», «,» або «=». Виберіть інший замість «{path}».</translation>
</message>
<message>
<source>The layer has no system, so the points cannot be converted into it. Assign the layer its system, or clear “{label}”.</source>
<translation>Шар не має системи координат, тому перерахувати в неї пункти неможливо. Призначте шару його систему або очистіть поле «{label}».</translation>
</message>
<message>
<source>“{list}” has the titles of a GIS, whose X is east. But column {number} is taken for north, because the other order does not fit.</source>
<translation>У «{list}» заголовки як у ГІС, де X — схід. Проте за північ прийнято стовпець {number}, бо інший порядок не підходить.</translation>
</message>
<message>
<source>“{list}” does not say which coordinate is north. Column {number} is taken for it, because the other order does not fit.</source>
<translation>У «{list}» не сказано, яка координата північна. За неї прийнято стовпець {number}, бо інший порядок не підходить.</translation>
</message>
<message>
<source>The old coordinates in “{list}” are a mirror image of the new ones, as when X is east. Choose the fields of X (north) and Y (east).</source>
<translation>Старі координати в «{list}» є дзеркальним відображенням нових, як буває, коли X спрямовано на схід. Виберіть поля X (північ) і Y (схід).</translation>
</message>
<message>
<source>“{list}” does not say which old coordinate is north, and points on one line cannot show it. Column {number} is taken for it. If that is wrong, the result is mirrored: choose the fields of X (north) and Y (east).</source>
<translation>У «{list}» не сказано, яка зі старих координат північна, а з пунктів на одній прямій цього не видно. За північну прийнято стовпець {number}. Якщо це не так, результат дзеркальний: виберіть поля X (північ) і Y (схід).</translation>
</message>
<message>
<source>The common points are read with {y} before {x}, since only that order fits the system.</source>
<translation>Координати спільних пунктів прочитано в порядку {y}, {x}: лише так вони відповідають системі.</translation>
</message>
<message>
<source>Both pairs of coordinates fit the target system, and the one on the right is taken as the target's. If that is wrong, choose the four fields of the common points.</source>
<translation>Цільовій системі відповідають обидві пари координат; за цільову взято праву. Якщо це не так, виберіть чотири поля координат спільних пунктів.</translation>
</message>
<message>
<source>The two lists seem to be exchanged: “{old}” suits the target, and “{new}” the layer. Give the list in the layer's system as “Common points”.</source>
<translation>Схоже, списки переплутано: «{old}» відповідає цільовій системі, а «{new}» — шару. У полі «Спільні пункти» вкажіть список у системі шару.</translation>
</message>
<message>
<source>Add coordinates to points</source>
<translation>Додати координати до точок</translation>
</message>
<message>
<source>Writes each point's geodetic and Gauss-Krüger coordinates into new fields.</source>
<translation>Записує в нові поля геодезичні координати кожної точки та її координати Гаусса-Крюгера.</translation>
</message>
<message>
<source>The new fields are:</source>
<translation>Нові поля:</translation>
</message>
<message>
<source>These are added on request:</source>
<translation>За бажанням додаються також:</translation>
</message>
<message>
<source>Unless a zone is given, each point is computed in its own. The geometry is not changed. A point without a result gets NULL and is counted in the log. The projection is good to 0.001 mm; a change of datum is as good as its operation.</source>
<translation>Якщо зону не задано, кожна точка обчислюється у своїй. Геометрія не змінюється. Точка без результату отримує NULL, і журнал про це повідомляє. Похибка проєкції — до 0,001 мм; якщо змінюється датум (СК-42, УСК-2000, WGS 84), точність визначають параметри переходу.</translation>
</message>
<message>
<source>Left empty, each point takes its own zone.</source>
<translation>Якщо не задано, кожна точка береться у своїй зоні.</translation>
</message>
<message>
<source>Add degrees, minutes and seconds</source>
<translation>Додати градуси, мінути й секунди</translation>
</message>
<message>
<source>As text, to 0.0001″ (3 mm).</source>
<translation>Текстом, до 0,0001″ (3 мм).</translation>
</message>
<message>
<source>Add geocentric X, Y, Z</source>
<translation>Додати геоцентричні X, Y, Z</translation>
</message>
<message>
<source>On the ellipsoid of the chosen system.</source>
<translation>На еліпсоїді вибраної системи.</translation>
</message>
<message>
<source>With coordinates</source>
<translation>Точки з координатами</translation>
</message>
<message>
<source>the zone's number</source>
<translation>номер зони</translation>
</message>
<message>
<source>X (north) and Y (east) on the plane</source>
<translation>X (північ) і Y (схід) на площині</translation>
</message>
<message>
<source>degrees, minutes and seconds, as text</source>
<translation>градуси, мінути й секунди, текстом</translation>
</message>
<message>
<source>Latitude, ° ′ ″</source>
<translation>Широта, ° ′ ″</translation>
</message>
<message>
<source>Longitude, ° ′ ″</source>
<translation>Довгота, ° ′ ″</translation>
</message>
<message>
<source>geocentric coordinates; the point's Z, or 0, is taken as its height above the ellipsoid</source>
<translation>геоцентричні координати; за геодезичну висоту взято Z точки або 0</translation>
</message>
<message>
<source>Geocentric {axis}, m</source>
<translation>Геоцентрична {axis}, м</translation>
</message>
<message>
<source>metres north along the meridian of the origin</source>
<translation>метри на північ уздовж меридіана початкової точки</translation>
</message>
<message>
<source>Spheroidal {axis}, m</source>
<translation>Сфероїдична {axis}, м</translation>
</message>
<message>
<source>metres east along the perpendicular to that meridian</source>
<translation>метри на схід уздовж перпендикуляра до цього меридіана</translation>
</message>
<message>
<source>For the fields with coordinates: {origin}</source>
<translation>Щодо полів із координатами: {origin}</translation>
</message>
<message>
<source>No p and q: over 89° of longitude from the origin.</source>
<translation>Немає p і q: понад 89° довготи від початку координат.</translation>
</message>
<message>
<source>The points lie in zones {zones}, each in its own. To measure between them, enter one zone for all.</source>
<translation>Точки лежать у зонах {zones}, кожну обчислено у своїй. Щоб вимірювати між ними, задайте одну зону для всіх.</translation>
</message>
<message>
<source>The layer's system is not in metres, but Z is taken as metres.</source>
<translation>Одиниця системи шару — не метр, але Z прочитано в метрах.</translation>
</message>
<message>
<source>Geocentric coordinates take Z, or 0 where there is none, as the height above the ellipsoid of {datum}. No geoid or datum shift is applied to it.</source>
<translation>Для геоцентричних координат висотою над еліпсоїдом системи {datum} взято Z або 0, якщо Z немає. Ні висоту квазігеоїда, ні перехід між системами в ній не враховано.</translation>
</message>
<message>
<source>Convert one point</source>
<translation>Перерахувати одну точку</translation>
</message>
<message>
<source>Gives a typed point in all its other forms, in its own system or another.</source>
<translation>Подає введену точку в усіх інших видах координат, у тій самій або в іншій системі.</translation>
</message>
<message>
<source>Type north first: 5593943,47; 6324108,93, or 50°27′00″; 30°31′24″, or 50,45; 30,5233. A height may follow.</source>
<translation>Спершу пишіть північну координату: 5593943,47; 6324108,93, або 50°27′00″; 30°31′24″, або 50,45; 30,5233. Далі може йти висота.</translation>
</message>
<message>
<source>The log and the report give B and L, X and Y, the convergence, the scale, the geocentric coordinates and the map sheets. If the system is in degrees, X and Y are those of the point's 6° zone. Spheroidal p and q are added if their origin is given.</source>
<translation>Журнал і звіт дають B і L, X і Y, зближення меридіанів, частковий масштаб довжин, геоцентричні координати та номенклатуру аркушів. Для системи в градусах X і Y обчислено в 6° зоні точки. Якщо задано початок сфероїдичних координат, додаються p і q.</translation>
</message>
<message>
<source>The report shows the computation by the textbook series, from B and L to X and Y and back, beside the rigorous result. A point with swapped X and Y, or with a missing or wrong zone prefix, is refused.</source>
<translation>Звіт показує хід обчислення за рядами з підручника, від B і L до X і Y та назад, поряд зі строгим результатом. Точку з переставленими X і Y, без номера зони або з чужим номером буде відхилено.</translation>
</message>
<message>
<source>The optional layer “Point on the map” has these fields:</source>
<translation>Поля необов’язкового шару «Точка на карті»:</translation>
</message>
<message>
<source>Left empty, the point stays in its own system.</source>
<translation>Якщо не вибрано, точка лишається у своїй системі.</translation>
</message>
<message>
<source>Report: one point</source>
<translation>Звіт: одна точка</translation>
</message>
<message>
<source>One point, in the plane system of the results.</source>
<translation>Одна точка в плоскій системі результатів.</translation>
</message>
<message>
<source>Point on the map</source>
<translation>Точка на карті</translation>
</message>
<message>
<source>the point's name, if one was typed</source>
<translation>назва точки, якщо її введено</translation>
</message>
<message>
<source>Height above the ellipsoid, m</source>
<translation>Геодезична висота, м</translation>
</message>
<message>
<source>Read as</source>
<translation>Прочитано як</translation>
</message>
<message>
<source>System of the point</source>
<translation>Система координат точки</translation>
</message>
<message>
<source>Location</source>
<translation>Розташування</translation>
</message>
<message>
<source>outside Ukraine</source>
<translation>поза межами України</translation>
</message>
<message>
<source>Geodetic system</source>
<translation>Геодезична система координат</translation>
</message>
<message>
<source>not given; 0 is taken for the geocentric coordinates</source>
<translation>не задана; для геоцентричних координат узято 0</translation>
</message>
<message>
<source>Origin of p, q</source>
<translation>Початок координат p, q</translation>
</message>
<message>
<source>Plane system</source>
<translation>Плоска система</translation>
</message>
<message>
<source>Its unit, m</source>
<translation>Її одиниця, м</translation>
</message>
<message>
<source>Datum of the map sheets</source>
<translation>Система координат аркушів</translation>
</message>
<message>
<source>Conversion of a point</source>
<translation>Перерахунок координат точки</translation>
</message>
<message>
<source>Given</source>
<translation>Вихідні дані</translation>
</message>
<message>
<source>Datum operation: {operation}.</source>
<translation>Перехід між системами: {operation}.</translation>
</message>
<message>
<source>Results</source>
<translation>Результати</translation>
</message>
<message>
<source>a geometry; the middle of its box is taken</source>
<translation>геометрія; береться середина її охоплення</translation>
</message>
<message>
<source>The number of the Gauss-Krüger zone in which a geometry lies, on its own datum.</source>
<translation>Номер зони Гаусса-Крюгера, в якій лежить геометрія, на її власному датумі.</translation>
</message>
<message>
<source>optional: 6 (the default) or 3 degrees</source>
<translation>необов’язково: 6 (типово) або 3 градуси</translation>
</message>
<message>
<source>The scale factor of the layer's projection: length on the plane over length on the ellipsoid. For a geographic system, that of the geometry's own 6° zone. Where the scale depends on direction, the square root of the areal scale.</source>
<translation>Частковий масштаб довжин у проєкції шару: довжина на площині, поділена на довжину на еліпсоїді. Для географічної системи — масштаб у власній 6° зоні геометрії. Якщо масштаб залежить від напрямку — квадратний корінь із масштабу площ.</translation>
</message>
<message>
<source>The zone's width is {width}; it must be 6 or 3.</source>
<translation>Задано ширину зони {width}; вона має бути 6 або 3.</translation>
</message>
<message>
<source>Make a town's system from its key</source>
<translation>Створити місцеву систему за ключем</translation>
</message>
<message>
<source>Makes a coordinate system from a town's key. Assign it to a layer in the town's coordinates, and the layer draws in the right place with its coordinates unchanged.</source>
<translation>Створює систему координат за ключем переходу міста. Призначте її шару в місцевих координатах, і він стане на своє місце на карті, а координати не зміняться.</translation>
</message>
<message>
<source>The key is one point known in both systems, and perhaps a rotation, a scale and the town's own central meridian. Check the result on a second known point.</source>
<translation>Ключ — це один пункт, відомий в обох системах, а за потреби також кут повороту, масштабний коефіцієнт і власний осьовий меридіан міста. Перевірте результат на другому відомому пункті.</translation>
</message>
<message>
<source>Parent zone</source>
<translation>Вихідна зона</translation>
</message>
<message>
<source>The Gauss-Krüger zone in which the key gives its point, as in SK-42 or SK-63.</source>
<translation>Зона Гаусса-Крюгера, у якій задано пункт ключа, наприклад у СК-42 або СК-63.</translation>
</message>
<message>
<source>The key's point in the town's system, in metres.</source>
<translation>Пункт ключа в місцевій системі, у метрах.</translation>
</message>
<message>
<source>Local X (north)</source>
<translation>Місцева координата X (північ)</translation>
</message>
<message>
<source>Local Y (east)</source>
<translation>Місцева координата Y (схід)</translation>
</message>
<message>
<source>The same point in the parent zone, in metres. Y (east) has the zone's prefix.</source>
<translation>Той самий пункт у вихідній зоні, у метрах. Y (схід) — з номером зони.</translation>
</message>
<message>
<source>X (north) in the parent zone</source>
<translation>X (північ) у вихідній зоні</translation>
</message>
<message>
<source>Y (east) in the parent zone</source>
<translation>Y (схід) у вихідній зоні</translation>
</message>
<message>
<source>Rotation</source>
<translation>Кут повороту</translation>
</message>
<message>
<source>The grid bearing of the local X axis, clockwise from the parent's, as 0°12′30″ or -0 12 30. Left empty, zero.</source>
<translation>Дирекційний кут місцевої осі X, за годинниковою стрілкою від осі X вихідної системи, наприклад 0°12′30″ або -0 12 30. Якщо не задано — нуль.</translation>
</message>
<message>
<source>A local length divided by the same length in the parent. Left empty, 1.</source>
<translation>Відношення довжини в місцевій системі до тієї самої довжини у вихідній. Якщо не задано — 1.</translation>
</message>
<message>
<source>Own central meridian</source>
<translation>Власний осьовий меридіан</translation>
</message>
<message>
<source>Only if the town has one, as 31°15′. The point is still given in the parent zone; the rotation and the scale then apply to the plane of this meridian.</source>
<translation>Лише якщо місто його має, наприклад 31°15′. Пункт і тоді задають у вихідній зоні, а поворот і масштаб стосуються площини з цим меридіаном.</translation>
</message>
<message>
<source>As logs and statements will show it.</source>
<translation>Так її буде названо в журналах і відомостях.</translation>
</message>
<message>
<source>The rotation and the scale apply to</source>
<translation>Поворот і масштаб задано відносно системи</translation>
</message>
<message>
<source>The point's latitude and longitude</source>
<translation>Широта й довгота пункту</translation>
</message>
<message>
<source>One point cannot show a wrong sign of the rotation, or a swap of the local X and Y. Check the system on a second known point.</source>
<translation>За одним пунктом не видно ні хибного знака кута повороту, ні переставлених місцевих X і Y. Перевірте систему на другому відомому пункті.</translation>
</message>
<message>
<source>To assign the system, run with “Add to QGIS's list of systems” ticked. Then open the layer's Properties ▸ Source, press the globe beside its coordinate system, and choose the new one by its name among the user-defined systems. Do not reproject the layer.</source>
<translation>Щоб призначити систему, запустіть інструмент із позначкою «Додати до списку систем QGIS». Потім відкрийте Властивості шару ▸ Джерело, натисніть глобус біля системи координат і виберіть нову за назвою серед користувацьких систем. Перераховувати шар не потрібно.</translation>
</message>
<message>
<source>{crs} is not a Gauss-Krüger plane in metres. Choose the zone in which the key gives its point.</source>
<translation>{crs} не є системою в проєкції Гаусса-Крюгера в метрах. Виберіть зону, у якій задано пункт ключа.</translation>
</message>
<message>
<source>Give a number for “{label}”.</source>
<translation>Задайте число в полі «{label}».</translation>
</message>
<message>
<source>In {crs} the key's point is possible with X and Y in either order. Check its latitude and longitude below.</source>
<translation>У системі {crs} пункт ключа можливий за будь-якого порядку X і Y. Перевірте його широту й довготу нижче.</translation>
</message>
<message>
<source>the local and the parent coordinates have changed places</source>
<translation>місцеві й вихідні координати переплутано місцями</translation>
</message>
<message>
<source>a digit is wrong, or the point is in another zone</source>
<translation>є помилка в цифрі або пункт лежить в іншій зоні</translation>
</message>
<message>
<source>The key's point X (north) {north:.10g}, Y (east) {east:.10g} does not fit {crs}: it seems that {mistake}. Correct the point, or choose its zone.</source>
<translation>Пункт ключа X (північ) {north:.10g}, Y (схід) {east:.10g} не відповідає системі {crs}: схоже, що {mistake}. Виправте координати або виберіть його зону.</translation>
</message>
<message>
<source>The scale factor is {scale:.10g}, over 1 % from 1. Give it as a ratio of lengths: +25 ppm is 1.000025.</source>
<translation>Масштабний коефіцієнт {scale:.10g} відрізняється від 1 більш ніж на 1 %. Задайте його як відношення довжин: +25 мм/км — це 1,000025.</translation>
</message>
<message>
<source>The scale factor {scale:.10g} changes lengths by over 1 m in a kilometre, which is unusual for a town. Check it.</source>
<translation>Масштабний коефіцієнт {scale:.10g} змінює довжини більш ніж на 1 м на кілометр, що незвично для міста. Перевірте його.</translation>
</message>
<message>
<source>The central meridian {meridian:g}° is far from the key's point, at longitude {longitude:.2f}°. Correct it, or leave it empty.</source>
<translation>Осьовий меридіан {meridian:g}° лежить далеко від пункту ключа, довгота якого {longitude:.2f}°. Виправте його або не задавайте.</translation>
</message>
<message>
<source>The point lies outside the transformation field.</source>
<translation>Точка лежить поза полем трансформації.</translation>
</message>
<message>
<source>The datum operation cannot move this point. Choose another.</source>
<translation>Цей перехід між системами не може перерахувати точку. Виберіть інший.</translation>
</message>
<message>
<source>This datum operation says nothing of heights, so the height is kept as it is.</source>
<translation>Цей перехід між системами не стосується висот, тому висоту залишено без змін.</translation>
</message>
<message>
<source>The height is taken as one above the ellipsoid, and changes with the datum by {change:+.3f} m. A levelled height does not change: keep that as it was.</source>
<translation>Висоту взято як геодезичну (над еліпсоїдом), і з переходом між системами вона змінюється на {change:+.3f} м. Нормальна висота не змінюється: її залиште, як була.</translation>
</message>
<message>
<source>The point lies too far from {crs} to be projected. Choose another target system.</source>
<translation>Точка лежить надто далеко від {crs}, щоб її спроєктувати. Виберіть іншу цільову систему.</translation>
</message>
<message>
<source>The projection is not conformal: here its scale is from {least:.9f} to {greatest:.9f}, by direction.</source>
<translation>Проєкція не є рівнокутною: тут частковий масштаб довжин становить від {least:.9f} до {greatest:.9f} залежно від напрямку.</translation>
</message>
<message>
<source>X (north) and Y (east), or B and L, and perhaps a height: 5593943,47; 6324108,93 or 50°27′00″ 30°31′24″. A row of a catalogue may be pasted with its name.</source>
<translation>X (північ) і Y (схід) або B і L, за потреби з висотою: 5593943,47; 6324108,93 або 50°27′00″ 30°31′24″. Можна вставити рядок каталогу разом із назвою точки.</translation>
</message>
<message>
<source>With a plane system, B and L on its datum may be typed too.</source>
<translation>Для плоскої системи можна ввести й B та L на її датумі.</translation>
</message>
<message>
<source>Form of the coordinates</source>
<translation>Вид координат</translation>
</message>
<message>
<source>Geocentric and spheroidal coordinates are metres, on the datum of the system.</source>
<translation>Геоцентричні та сфероїдичні координати задають у метрах, на датумі вибраної системи.</translation>
</message>
<message>
<source>X and Y, or B and L</source>
<translation>X і Y або B і L</translation>
</message>
<message>
<source>Geocentric X, Y, Z</source>
<translation>Геоцентричні X, Y, Z</translation>
</message>
<message>
<source>Spheroidal p and q</source>
<translation>Сфероїдичні p і q</translation>
</message>
<message>
<source>As geocentric X, Y and Z these lie {distance:.0f} km from the Earth's centre, where its surface is 6357 to 6378 km from it. Check the digits, and the form.</source>
<translation>Як геоцентричні X, Y і Z вони лежать за {distance:.0f} км від центра Землі, тоді як її поверхня лежить за 6357–6378 км від нього. Перевірте цифри та вид координат.</translation>
</message>
<message>
<source>The height comes out as {height:.0f} m. Check the digits.</source>
<translation>Висота виходить {height:.0f} м. Перевірте цифри.</translation>
</message>
<message>
<source>With X and Y swapped, the point would lie in Ukraine.</source>
<translation>Якщо поміняти місцями X і Y, точка лежатиме в Україні.</translation>
</message>
<message>
<source>Spheroidal p and q need their origin. Give its latitude and longitude under the advanced parameters.</source>
<translation>Для сфероїдичних p і q потрібен початок координат. Вкажіть його широту й довготу в додаткових параметрах.</translation>
</message>
<message>
<source>These are not p and q, which are metres from the origin, up to {limit} km. Check the form.</source>
<translation>Це не p і q: ті є метрами від початку координат, не більше за {limit} км. Перевірте вид координат.</translation>
</message>
<message>
<source>The point lies outside the area where {datum} is used. Check the order of its coordinates.</source>
<translation>Точка лежить поза територією, де застосовують {datum}. Перевірте порядок її координат.</translation>
</message>
<message>
<source>{crs} is not Gauss-Krüger, so it has no series to show.</source>
<translation>{crs} не є проєкцією Гаусса-Крюгера, тому рядів для неї немає.</translation>
</message>
<message>
<source>l in radians</source>
<translation>l у радіанах</translation>
</message>
<message>
<source>From B and L to X and Y: {crs}</source>
<translation>Від B і L до X і Y: {crs}</translation>
</message>
<message>
<source>Bₓ, whose meridian arc is x</source>
<translation>Bₓ, для якої дуга меридіана дорівнює x</translation>
</message>
<message>
<source>From X and Y to B and L: {crs}</source>
<translation>Від X і Y до B і L: {crs}</translation>
</message>
<message>
<source>The series is made for {reach:g}° from the central meridian, and the point lies {offset:.1f}° from it. The rigorous result holds.</source>
<translation>Ряди розраховано на {reach:g}° від осьового меридіана, а точка лежить за {offset:.1f}° від нього. Чинним є строгий результат.</translation>
</message>
<message>
<source>L₀, the central meridian</source>
<translation>L₀, осьовий меридіан</translation>
</message>
<message>
<source>m₀, the scale on it</source>
<translation>m₀, масштаб на ньому</translation>
</message>
<message>
<source>X₀, the equator's X</source>
<translation>X₀, абсциса екватора</translation>
</message>
<message>
<source>Y₀, the central meridian's Y</source>
<translation>Y₀, ордината осьового меридіана</translation>
</message>
<message>
<source>From geocentric X, Y, Z to B, L and H</source>
<translation>Від геоцентричних X, Y, Z до B, L і H</translation>
</message>
<message>
<source>From B, L and H to geocentric X, Y, Z</source>
<translation>Від B, L і H до геоцентричних X, Y, Z</translation>
</message>
<message>
<source>Result</source>
<translation>Результат</translation>
</message>
<message>
<source>Repair coordinates</source>
<translation>Виправити координати</translation>
</message>
<message>
<source>Undoes the usual mistakes that put a layer in the wrong place, and logs what it did.</source>
<translation>Виправляє типові помилки, через які шар лежить не на своєму місці, і записує зроблене в журнал.</translation>
</message>
<message>
<source>Swapped X and Y are swapped back, and a missing zone prefix is added. If Y has another zone's prefix, or the coordinates are degrees, the numbers stay and the layer gets the system that they are really in, on the same datum.</source>
<translation>Переставлені X та Y повертаються на місця, а відсутній номер зони додається. Якщо перед Y стоїть номер іншої зони або координати задано в градусах, числа не змінюються, а шар отримує систему, в якій їх насправді задано, на тому самому датумі (СК-42, УСК-2000, WGS 84).</translation>
</message>
<message>
<source>If only some features are wrong, those are brought into the layer's system. If two repairs are equally likely, the run stops and names both: choose one under “Repair”.</source>
<translation>Якщо хибні лише деякі об’єкти, їх буде перераховано в систему шару. Якщо два виправлення однаково ймовірні, інструмент перериває виконання й називає обидва: виберіть одне в списку «Виправлення».</translation>
</message>
<message>
<source>A swap cannot be seen where both orders give a possible place, as in WGS 84 or in zone 5. There, too, choose the repair yourself. A repair loses no accuracy, and never changes the datum.</source>
<translation>Перестановки не видно там, де обидва порядки дають правдоподібні координати, як у WGS 84 або в зоні 5. Тоді також виберіть виправлення самі. Виправлення не знижує точності й ніколи не змінює датуму.</translation>
</message>
<message>
<source>A layer that lies in the wrong place.</source>
<translation>Шар, що лежить не на своєму місці.</translation>
</message>
<message>
<source>Intended coordinate system</source>
<translation>Правильна система координат</translation>
</message>
<message>
<source>The system that the coordinates were meant to be in. Left empty, the layer's own.</source>
<translation>Система, в якій мали бути координати. Якщо не задано, береться система шару.</translation>
</message>
<message>
<source>Repair</source>
<translation>Виправлення</translation>
</message>
<message>
<source>Choose one if the tool cannot find the mistake by itself. It is applied to every feature.</source>
<translation>Виберіть, якщо інструмент не може знайти помилку сам. Застосовується до всіх об’єктів.</translation>
</message>
<message>
<source>Find the mistake</source>
<translation>Знайти помилку</translation>
</message>
<message>
<source>Swap X and Y</source>
<translation>Переставити X та Y</translation>
</message>
<message>
<source>Add the zone prefix</source>
<translation>Додати номер зони</translation>
</message>
<message>
<source>Take the zone from the prefix</source>
<translation>Узяти зону за номером перед Y</translation>
</message>
<message>
<source>Take the coordinates as degrees</source>
<translation>Вважати координати градусами</translation>
</message>
<message>
<source>Repaired</source>
<translation>Виправлений шар</translation>
</message>
<message>
<source>Every feature, repaired or as it was.</source>
<translation>Усі об’єкти, виправлені або без змін.</translation>
</message>
<message>
<source>Features repaired</source>
<translation>Виправлено об’єктів</translation>
</message>
<message>
<source>Repaired in every feature: {mistake}.</source>
<translation>В усіх об’єктах виправлено помилку: {mistake}.</translation>
</message>
<message>
<source>No mistake was found, and the coordinates are unchanged.</source>
<translation>Помилки не знайдено, координати не змінено.</translation>
</message>
<message>
<source>The output is in {crs}.</source>
<translation>Результат записано в системі {crs}.</translation>
</message>
<message>
<source>Repaired: {mistake}.</source>
<translation>Виправлено помилку: {mistake}.</translation>
</message>
<message>
<source>Left unchanged: outside the area of {crs}, with no sure repair.</source>
<translation>Лишено без змін: поза територією системи {crs}, а надійного виправлення немає.</translation>
</message>
<message>
<source>It may be that {mistake}, but right data look like this too. If that is the mistake, choose its remedy under “Repair”.</source>
<translation>Можливо, {mistake}, але так само виглядають і правильні дані. Якщо помилка саме ця, виберіть потрібну дію в списку «Виправлення».</translation>
</message>
<message>
<source>Two repairs are equally likely: {mistakes}. Under “Repair” choose one or, to settle a prefix, enter that zone as the intended coordinate system.</source>
<translation>Два виправлення однаково ймовірні: {mistakes}. Виберіть одне в параметрі «Виправлення» або, щоб визначити номер зони, вкажіть цю зону як правильну систему координат.</translation>
</message>
<message>
<source>It seems that {mistake}, but the system is not certain. Enter it as the intended coordinate system.</source>
<translation>Схоже, що {mistake}, але систему не визначено напевно. Вкажіть її як правильну систему координат.</translation>
</message>
<message>
<source>Less likely, but possible: {mistakes}.</source>
<translation>Менш імовірно, але можливо: {mistakes}.</translation>
</message>
<message>
<source>The chosen repair would not make the coordinates fit {crs}. Let the tool find the mistake, or enter the intended coordinate system.</source>
<translation>Після вибраного виправлення координати не відповідали б системі {crs}. Дозвольте інструменту знайти помилку або вкажіть правильну систему координат.</translation>
</message>
<message>
<source>For some features two things are equally likely: that {mistake}, and that they truly lie outside the area of {crs}. Select the wrong ones and repair only those.</source>
<translation>Для деяких об’єктів однаково ймовірно і те, що {mistake}, і те, що вони справді лежать поза територією системи {crs}. Виберіть хибні об’єкти й виправте лише їх.</translation>
</message>
<message>
<source>Reproject to Gauss-Krüger zone</source>
<translation>Перерахувати в зону Гаусса-Крюгера</translation>
</message>
<message>
<source>Moves a layer from any coordinate system into one Gauss-Krüger zone.</source>
<translation>Перераховує шар із будь-якої системи координат в одну зону Гаусса-Крюгера.</translation>
</message>
<message>
<source>If “Zone number” is empty, the zone is that of the layer's middle. The log names the zone, the datum operation with its accuracy, and the largest scale error.</source>
<translation>Якщо «Номер зони» не задано, береться зона середини шару. У журналі вказано зону, перехід між системами з його точністю та найбільше спотворення довжин.</translation>
</message>
<message>
<source>For a regional system, choose the region too. It may be left empty only where the data can lie in just one.</source>
<translation>Для МСК виберіть також область. Її можна не вказувати, лише якщо дані можуть лежати тільки в одній.</translation>
</message>
<message>
<source>For any other system, such as a foreign, a geographic or a town's one, choose it under “Or any other system”.</source>
<translation>Будь-яку іншу систему, як-от іноземну, географічну чи місцеву систему міста, виберіть у полі «Або будь-яка інша система».</translation>
</message>
<message>
<source>Attributes, Z, M and arcs are kept; heights are not changed. A feature that cannot be transformed keeps its attributes, has no geometry, and is counted in the log.</source>
<translation>Атрибути, Z, M і дуги зберігаються; висоти не змінюються. Об’єкт, який не вдалося перерахувати, лишається з атрибутами, але без геометрії, і журнал про це повідомляє.</translation>
</message>
<message>
<source>The projection is good to 0.001 mm up to 30° from the central meridian, which is the limit. A change of datum is only as good as its operation, usually 1 to 5 m.</source>
<translation>Похибка проєкції — до 0,001 мм на відстані до 30° від осьового меридіана; далі обчислення не виконуються. Якщо змінюється датум (СК-42, УСК-2000, WGS 84), точність визначають параметри переходу: зазвичай від 1 до 5 м.</translation>
</message>
<message>
<source>Left empty, it is the zone of the layer's middle.</source>
<translation>Якщо не задано, береться зона середини шару.</translation>
</message>
<message>
<source>In the zone</source>
<translation>Шар у зоні</translation>
</message>
<message>
<source>The layer in the zone's coordinates.</source>
<translation>Шар у координатах зони.</translation>
</message>
<message>
<source>Coordinate system of the zone</source>
<translation>Система координат зони</translation>
</message>
<message>
<source>Round the moved coordinates</source>
<translation>Округлити перераховані координати</translation>
</message>
<message>
<source>To 0.01 m if all of the source's are whole centimetres, and otherwise to 0.001 m.</source>
<translation>До 0,01 м, якщо всі вихідні координати задано в цілих сантиметрах, інакше до 0,001 м.</translation>
</message>
<message>
<source>The log warns if the datum operation is worse than this, or of unknown accuracy.</source>
<translation>Журнал попередить, якщо точність переходу між системами гірша за цю або невідома.</translation>
</message>
<message>
<source>Target system: {crs}. “Coordinate system” is not used.</source>
<translation>Цільова система: {crs}. Параметр «Система координат» не застосовано.</translation>
</message>
<message>
<source>Zone: {crs}, central meridian {meridian:.9g}°.</source>
<translation>Зона: {crs}, осьовий меридіан {meridian:.9g}°.</translation>
</message>
<message>
<source>Z is kept as it is, and is not converted to the heights of {crs}.</source>
<translation>Z залишено без змін і не перераховано у висоти системи {crs}.</translation>
</message>
<message>
<source>The coordinates are rounded. Decimal places: {count}.</source>
<translation>Координати округлено. Знаків після коми: {count}.</translation>
</message>
<message>
<source>The coordinates are rounded to {step:g} m.</source>
<translation>Координати округлено до {step:g} м.</translation>
</message>
<message>
<source>Largest scale error: {ppm:.1f} ppm (mm per km).</source>
<translation>Найбільше спотворення довжин: {ppm:.1f} мм/км.</translation>
</message>
<message>
<source>Largest scale error: {ppm:.1f} ppm (mm per km), or {area:.2f} m² per hectare.</source>
<translation>Найбільше спотворення довжин: {ppm:.1f} мм/км; площ: {area:.2f} м² на гектар.</translation>
</message>
<message>
<source>The coordinates stay in {crs}.</source>
<translation>Координати лишаються в системі {crs}.</translation>
</message>
<message>
<source>The coordinates stay as they are, in no known system.</source>
<translation>Координати лишаються без змін; їхня система невідома.</translation>
</message>
<message>
<source>latitude and longitude, in degrees</source>
<translation>широта й довгота, у градусах</translation>
</message>
<message>
<source>the convergence of meridians, in degrees</source>
<translation>зближення меридіанів, у градусах</translation>
</message>
<message>
<source>the point scale</source>
<translation>частковий масштаб довжин</translation>
</message>
<message>
<source>Give both the latitude and the longitude to get the spheroidal coordinates p and q, counted from this origin.</source>
<translation>Задайте і широту, і довготу, щоб отримати сфероїдичні координати p і q, відлічені від цієї точки.</translation>
</message>
<message>
<source>Latitude of the origin of p, q</source>
<translation>Широта початку координат p, q</translation>
</message>
<message>
<source>Longitude of the origin of p, q</source>
<translation>Довгота початку координат p, q</translation>
</message>
<message>
<source>Split by zone</source>
<translation>Розділити за зонами</translation>
</message>
<message>
<source>Writes a GeoPackage with a layer for each zone, each in its own coordinate system.</source>
<translation>Записує GeoPackage з окремим шаром для кожної зони, кожен у своїй системі координат.</translation>
</message>
<message>
<source>A feature goes whole to the zone of its middle, or on request is cut at the zones' borders. The pieces keep its attributes, Z and M; arcs that are cut become chords. An invalid geometry is not cut.</source>
<translation>Об’єкт цілим потрапляє в зону своєї середини або, за бажанням, розрізається по межах зон. Частини зберігають його атрибути, Z і M; розрізані дуги стають хордами. Некоректна геометрія не розрізається.</translation>
</message>
<message>
<source>The layers are named zone_5, zone_6 and so on. Features that have no zone go unchanged to the layer no_zone, and the log says why. An existing file is replaced.</source>
<translation>Шари називаються zone_5, zone_6 тощо. Об’єкти без зони без змін потрапляють у шар no_zone, а журнал пояснює чому. Наявний файл буде замінено.</translation>
</message>
<message>
<source>The projection is good to 0.001 mm, and a cut to 1 mm. A change of datum is only as good as its operation, usually 1 to 5 m.</source>
<translation>Похибка проєкції — до 0,001 мм, розрізу — до 1 мм. Якщо змінюється датум (СК-42, УСК-2000, WGS 84), точність визначають параметри переходу: зазвичай від 1 до 5 м.</translation>
</message>
<message>
<source>Cut features at the zones' borders</source>
<translation>Розрізати об’єкти по межах зон</translation>
</message>
<message>
<source>Otherwise each feature goes whole to the zone of its middle.</source>
<translation>Інакше кожен об’єкт цілим потрапляє в зону своєї середини.</translation>
</message>
<message>
<source>Open the zones' layers</source>
<translation>Відкрити шари зон</translation>
</message>
<message>
<source>Add the layers to the project.</source>
<translation>Додати шари до проєкту.</translation>
</message>
<message>
<source>Zones</source>
<translation>Зони</translation>
</message>
<message>
<source>A GeoPackage with a layer for each zone.</source>
<translation>GeoPackage з окремим шаром для кожної зони.</translation>
</message>
<message>
<source>The zones' layers</source>
<translation>Шари зон</translation>
</message>
<message>
<source>The output “{path}” must be a GeoPackage: end its name with .gpkg.</source>
<translation>Результат «{path}» має бути у форматі GeoPackage: закінчіть його назву на .gpkg.</translation>
</message>
<message>
<source>No feature's region can be told from its place. Use “Reproject to Gauss-Krüger zone”, and choose the region there.</source>
<translation>Для жодного об’єкта не вдається визначити область за його місцем. Скористайтеся інструментом «Перерахувати в зону Гаусса-Крюгера» й виберіть область у ньому.</translation>
</message>
<message>
<source>No feature could be given a zone, so there is nothing to write.</source>
<translation>Для жодного об’єкта не вдалося визначити зону, тож записувати нічого.</translation>
</message>
<message>
<source>{layer}: {crs}. Features: {count}.</source>
<translation>{layer}: {crs}. Об’єктів: {count}.</translation>
</message>
<message>
<source>Regional systems have no borders to cut along. Untick the cutting.</source>
<translation>Для МСК меж, по яких можна різати, не задано. Вимкніть розрізання.</translation>
</message>
<message>
<source>Kept whole: the geometry is invalid, or could not be cut without loss.</source>
<translation>Лишено цілим: геометрія некоректна, або її не вдалося розрізати без втрат.</translation>
</message>
<message>
<source>“{name}” is packed under a password, or by an unusual method. Unpack it first.</source>
<translation>«{name}» запаковано з паролем або незвичним способом. Спершу розпакуйте його.</translation>
</message>
<message>
<source>Unpacked, the file has {size} MB or more; the limit is {limit} MB.</source>
<translation>Розмір розпакованого файлу — щонайменше {size} МБ; дозволено до {limit} МБ.</translation>
</message>
<message>
<source>The file is damaged or cut short, and cannot be unpacked. Get another copy of it.</source>
<translation>Файл пошкоджений або обірваний, і його не вдається розпакувати. Візьміть іншу його копію.</translation>
</message>
<message>
<source>This is neither a cadastral XML file nor an IN4 file. For a list of coordinates, use “Import a coordinate catalogue”.</source>
<translation>Це не кадастровий файл XML і не файл IN4. Для списку координат скористайтеся інструментом «Імпортувати каталог координат».</translation>
</message>
<message>
<source>Its boundary runs between points {first} and {last} more than once.</source>
<translation>Межа проходить між точками {first} і {last} більше ніж один раз.</translation>
</message>
<message>
<source>The file records no area for it.</source>
<translation>У файлі не зазначено її площі.</translation>
</message>
<message>
<source>Land use {code}</source>
<translation>Угіддя {code}</translation>
</message>
<message>
<source>Restriction {code}</source>
<translation>Обмеження {code}</translation>
</message>
<message>
<source>Neighbour {code}</source>
<translation>Суміжник {code}</translation>
</message>
<message>
<source>It has no outer boundary.</source>
<translation>Зовнішньої межі немає.</translation>
</message>
<message>
<source>A boundary has no lines.</source>
<translation>Одна з меж не має ліній.</translation>
</message>
<message>
<source>Its recorded area is not a number.</source>
<translation>Записана площа не є числом.</translation>
</message>
<message>
<source>At point {point}, {name} is not a number.</source>
<translation>У точці {point} значення {name} не є числом.</translation>
</message>
<message>
<source>Its code is not a number, and is left out.</source>
<translation>Код не є числом, тому його пропущено.</translation>
</message>
<message>
<source>Its cadastral number does not have the form 0000000000:00:000:0000.</source>
<translation>Кадастровий номер не відповідає зразку 0000000000:00:000:0000.</translation>
</message>
<message>
<source>Point {point} of the list ControlPoint is missing.</source>
<translation>Точки {point} зі списку ControlPoint у файлі немає.</translation>
</message>
<message>
<source>Line {line} is given twice, with the same points.</source>
<translation>Лінію {line} наведено двічі, з тими самими точками.</translation>
</message>
<message>
<source>Line {line} is in no boundary.</source>
<translation>Лінія {line} не входить до жодної межі.</translation>
</message>
<message>
<source>A point's UIDP is not a whole number.</source>
<translation>UIDP однієї з точок не є цілим числом.</translation>
</message>
<message>
<source>Point {point} is given twice, at the same place.</source>
<translation>Точку {point} наведено двічі, з тими самими координатами.</translation>
</message>
<message>
<source>Point {name} (UIDP {key}) is on no line.</source>
<translation>Точка {name} (UIDP {key}) не належить жодній лінії.</translation>
</message>
<message>
<source>The Length of line {line} is not a number.</source>
<translation>Довжина (Length) лінії {line} не є числом.</translation>
</message>
<message>
<source>Lines {lines} meet at point {point}, and their Length differs from the coordinates by up to {size:.2f} m. The point may have been moved or mistyped.</source>
<translation>Лінії {lines} сходяться в точці {point}, і їхні довжини (Length) відрізняються від обчислених за координатами на величину до {size:.2f} м. Можливо, точку зсунуто або в її координатах описка.</translation>
</message>
<message>
<source>The Length of line {line}, from point {first} to point {last}, is {stated:.2f} m, but its coordinates give {computed:.2f} m.</source>
<translation>Довжина (Length) лінії {line} від точки {first} до точки {last} становить {stated:.2f} м, а за координатами — {computed:.2f} м.</translation>
</message>
<message>
<source>This is not a cadastral exchange file: it has no InfoPart/MetricInfo.</source>
<translation>Це не кадастровий обмінний файл: у ньому немає InfoPart/MetricInfo.</translation>
</message>
<message>
<source>The file marks the boundary as disputed (Conflict).</source>
<translation>У файлі межу позначено як спірну (Conflict).</translation>
</message>
<message>
<source>The file marks the boundary from point {first} to point {last} as disputed (Conflict).</source>
<translation>У файлі межу від точки {first} до точки {last} позначено як спірну (Conflict).</translation>
</message>
<message>
<source>Its ring is broken at point {point}: no line goes on from there.</source>
<translation>Її контур розірвано в точці {point}: далі не йде жодна лінія.</translation>
</message>
<message>
<source>Line {line} is given twice, with different points.</source>
<translation>Лінію {line} задано двічі, з різними точками.</translation>
</message>
<message>
<source>Line {line} is missing from the file, or has under two points.</source>
<translation>Лінії {line} немає у файлі, або в ній менше двох точок.</translation>
</message>
<message>
<source>Point {point} of line {line} is missing.</source>
<translation>Бракує точки {point} лінії {line}.</translation>
</message>
<message>
<source>Point {point} is given twice, at different places.</source>
<translation>Точку {point} задано двічі, в різних місцях.</translation>
</message>
<message>
<source>The ends given for line {line} are not on it, so the whole line is taken.</source>
<translation>Точки, вказані як кінці лінії {line}, не лежать на ній, тому взято всю лінію.</translation>
</message>
<message>
<source>The file's unit of length is neither metres nor kilometres.</source>
<translation>Одиниця довжини у файлі — не метри й не кілометри.</translation>
</message>
<message>
<source>Areas stated in the file that agree with the computed ones: {count}.</source>
<translation>Указаних у файлі площ, що збігаються з обчисленими: {count}.</translation>
</message>
<message>
<source>Lines taken for the areas of parts of a parcel: {lines}.</source>
<translation>Рядки, взяті за площі частин ділянки: {lines}.</translation>
</message>
<message>
<source>ha</source>
<translation>га</translation>
</message>
<message>
<source>with no unit</source>
<translation>без одиниці</translation>
</message>
<message>
<source>Line {number} states an area of {size:.10g} {unit}, but the points enclose {found:.2f} m² ({hectares:.4f} ha). Check how the file was read, and the coordinates.</source>
<translation>У рядку {number} вказано площу {size:.10g} {unit}, а точки охоплюють {found:.2f} м² ({hectares:.4f} га). Перевірте, як прочитано файл, і самі координати.</translation>
</message>
<message>
<source>Nothing explains the numbers in rows such as “{text}”, and they are not read as points. Lines: {lines}.</source>
<translation>Не вдалося з’ясувати, що означають числа в таких рядках, як «{text}»; як точки їх не прочитано. Рядки: {lines}.</translation>
</message>
<message>
<source>Nothing explains the numbers in these columns, and they are not used: {numbers}. To say what they hold, fill in “Columns” under the advanced parameters, or click the columns' headers in the window.</source>
<translation>Не вдалося з’ясувати, що означають числа в цих стовпцях, тому їх не використано: {numbers}. Щоб указати, що в них, заповніть «Стовпці» в додаткових параметрах (Advanced Parameters) або клацніть заголовки стовпців у вікні.</translation>
</message>
<message>
<source>{rows} Nor those in these columns: {numbers}.</source>
<translation>{rows} Незрозумілі також числа в цих стовпцях: {numbers}.</translation>
</message>
<message>
<source>Sides in the file that agree with the coordinates: {count}.</source>
<translation>Сторін у файлі, що збігаються з координатами: {count}.</translation>
</message>
<message>
<source>Line {number} gives “{stated}” for a side, but the coordinates give {length:.2f} m at {bearing}. Check both ends of each such side. Lines: {lines}.</source>
<translation>У рядку {number} для сторони зазначено «{stated}», але за координатами її довжина — {length:.2f} м, а дирекційний кут — {bearing}. Перевірте обидва кінці кожної такої сторони. Рядки: {lines}.</translation>
</message>
<message>
<source>Column {number} is taken for the points' names. If they are in column {other}, fill in “Columns” under the advanced parameters, or click the columns' headers in the window.</source>
<translation>Стовпець {number} прочитано як назви точок. Якщо вони у стовпці {other}, заповніть «Стовпці» в додаткових параметрах (Advanced Parameters) або клацніть заголовки стовпців у вікні.</translation>
</message>
<message>
<source>Column {number} may hold the parcels' names, but its title does not say so. Say what it holds: fill in “Columns” under the advanced parameters, or click the columns' headers in the window.</source>
<translation>У стовпці {number} можуть бути назви ділянок, але з його заголовка цього не видно. Укажіть, що в ньому: заповніть «Стовпці» в додаткових параметрах (Advanced Parameters) або клацніть заголовки стовпців у вікні.</translation>
</message>
<message>
<source>Column {number} is taken for the parcels' names. If it holds the points' codes, fill in “Columns” under the advanced parameters, or click the columns' headers in the window.</source>
<translation>Стовпець {number} прочитано як назви ділянок. Якщо в ньому коди точок, заповніть «Стовпці» в додаткових параметрах (Advanced Parameters) або клацніть заголовки стовпців у вікні.</translation>
</message>
<message>
<source>Column {number} is not taken for the parcels' names. If it holds them, fill in “Columns” under the advanced parameters, or click the columns' headers in the window.</source>
<translation>Стовпець {number} не прочитано як назви ділянок. Якщо в ньому саме вони, заповніть «Стовпці» в додаткових параметрах (Advanced Parameters) або клацніть заголовки стовпців у вікні.</translation>
</message>
<message>
<source>The words before the coordinates are taken for one name.</source>
<translation>Слова перед координатами прочитано як одну назву.</translation>
</message>
<message>
<source>Where a row has more words before the coordinates than the others, they are taken for a part of the point's name. Lines: {lines}.</source>
<translation>Якщо перед координатами більше слів, ніж в інших рядках, їх прочитано як частину назви точки. Рядки: {lines}.</translation>
</message>
<message>
<source>Line {number} has “{text}” for a height. Correct it. If that column holds no heights, fill in “Columns” under the advanced parameters, or click the columns' headers in the window.</source>
<translation>У рядку {number} замість висоти стоїть «{text}». Виправте його. Якщо в цьому стовпці не висоти, заповніть «Стовпці» в додаткових параметрах (Advanced Parameters) або клацніть заголовки стовпців у вікні.</translation>
</message>
<message>
<source>It is not clear where each parcel begins: the parcels' names in column {number} stand on neither the first nor the last row of the list. Put each name on its parcel's first row.</source>
<translation>Незрозуміло, де починається кожна ділянка: у стовпці {number} немає назви ні в першому, ні в останньому рядку списку. Поставте кожну назву в перший рядок її ділянки.</translation>
</message>
<message>
<source>Column {number} is not taken for heights, since its numbers are whole and like codes. If they are heights, fill in “Columns” under the advanced parameters, or click the columns' headers in the window.</source>
<translation>Стовпець {number} не прочитано як висоти, бо його числа цілі й схожі на коди. Якщо це висоти, заповніть «Стовпці» в додаткових параметрах (Advanced Parameters) або клацніть заголовки стовпців у вікні.</translation>
</message>
<message>
<source>Column {number} is taken for heights, though its numbers are whole. If they are something else, fill in “Columns” under the advanced parameters, or click the columns' headers in the window.</source>
<translation>Стовпець {number} прочитано як висоти, хоча числа в ньому цілі. Якщо це щось інше, заповніть «Стовпці» в додаткових параметрах (Advanced Parameters) або клацніть заголовки стовпців у вікні.</translation>
</message>
<message>
<source>Some rows hold numbers like coordinates, but are not read as points. Lines: {lines}.</source>
<translation>Деякі рядки містять числа, схожі на координати, але не прочитані як пункти. Рядки: {lines}.</translation>
</message>
<message>
<source>X of the source is taken for east, as in the other pair. Two points cannot confirm that. If it is north, the result is mirrored: choose the four fields.</source>
<translation>У старих координатах X прийнято за схід, як і в іншій парі. Два пункти не можуть цього підтвердити. Якщо це північ, результат дзеркальний: виберіть чотири поля координат.</translation>
</message>
<message>
<source>Line {number} has only one pair of coordinates. Complete it or remove it.</source>
<translation>У рядку {number} лише одна пара координат. Доповніть або вилучіть його.</translation>
</message>
<message>
<source>The field with the names must not be one of the coordinates.</source>
<translation>Поле з назвами не може бути полем координати.</translation>
</message>
<message>
<source>More than one pair of columns may hold the list's coordinates. Choose its fields of X and Y.</source>
<translation>Координати списку можуть бути в кількох парах стовпців. Виберіть його поля X і Y.</translation>
</message>
<message>
<source>Cannot tell which four columns of the common points hold the two pairs of coordinates. Name them in the four fields. Latitude and longitude need a column each, in decimal degrees or with marked minutes, and not as dd.mmss. If the new coordinates are in another file, give it as “Second list, in the target”.</source>
<translation>Не вдається визначити, в яких чотирьох стовпцях спільних пунктів дві пари координат. Вкажіть їх у чотирьох полях. Широта й довгота мають бути в окремих стовпцях, у десяткових градусах або з позначеними мінутами, а не як dd.mmss. Якщо нові координати в іншому файлі, вкажіть його в полі «Другий список, у цільовій системі».</translation>
</message>
<message>
<source>The common points have no column “{name}”, or more than one. Give a title or a column's number, or leave the fields empty. The titles are: {titles}.</source>
<translation>У спільних пунктах немає стовпця «{name}», або їх кілька. Вкажіть заголовок чи номер стовпця або залиште поля порожніми. Заголовки: {titles}.</translation>
</message>
<message>
<source>The fields of the common points must be different columns.</source>
<translation>Поля спільних пунктів мають бути різними стовпцями.</translation>
</message>
<message>
<source>The file lists the bearings or rhumbs and the lengths of sides, as an old title deed does, and no coordinates. Type the X and Y of its first point in “First corner”. If the numbers are coordinates, title their columns X and Y.</source>
<translation>У файлі не координати, а дирекційні кути або румби та довжини сторін, як у старому державному акті. Введіть X та Y початкової точки в полі «Перша точка межі». Якщо ці числа — координати, назвіть їхні стовпці X та Y.</translation>
</message>
<message>
<source>The numbers are read as coordinates, but may be the bearings and lengths of sides. If they are, title their columns “Bearing” and “Length”, and fill in “First corner”.</source>
<translation>Числа прочитано як координати, але це можуть бути дирекційні кути й довжини сторін. Якщо так, назвіть їхні стовпці «Дирекційний кут» і «Довжина» та заповніть поле «Перша точка межі».</translation>
</message>
<message>
<source>The header gives the sides in “{unit}”. Convert them to metres and degrees.</source>
<translation>У заголовку вказано одиниці «{unit}». Переведіть довжини в метри, а кути — у градуси.</translation>
</message>
<message>
<source>The angles are taken for bearings, clockwise from north, and no ring confirms that. Angles at the corners, or rhumbs with no quadrants, would give a wrong line.</source>
<translation>Кути прийнято за дирекційні, від півночі за годинниковою стрілкою, але замкненого контуру, який би це підтвердив, немає. Якщо це кути при поворотних точках або румби без назв чвертей, лінія буде хибною.</translation>
</message>
<message>
<source>The numbers have no known titles, and close no ring. As “First corner” is filled in, column {bearing} is read as bearings and column {length} as lengths. If that is right, title them “Bearing” and “Length”. If they are coordinates, clear “First corner”.</source>
<translation>Стовпці чисел не мають відомих заголовків, а як сторони ці числа не утворюють замкненого контуру. Оскільки поле «Перша точка межі» заповнено, стовпець {bearing} прочитано як дирекційні кути, а стовпець {length} — як довжини. Якщо це так, назвіть їх «Дирекційний кут» і «Довжина». Якщо це координати, очистьте поле «Перша точка межі».</translation>
</message>
<message>
<source>The file lists sides, as a title deed does. Column numbers: bearing {bearing}, length {length}.</source>
<translation>У файлі перелічено сторони, як у державному акті. Номери стовпців: напрямок — {bearing}, довжина — {length}.</translation>
</message>
<message>
<source>Columns that are not used: {numbers}.</source>
<translation>Не використано стовпці: {numbers}.</translation>
</message>
<message>
<source>Some columns of numbers have no known title, and are not used: {numbers}. Check that the right ones were taken for the bearing and the length.</source>
<translation>Деякі стовпці чисел не мають відомого заголовка, і їх не використано: {numbers}. Перевірте, чи правильно вибрано стовпці напрямку та довжини.</translation>
</message>
<message>
<source>The digits after the decimal mark are read as minutes and seconds: {text} is {angle}.</source>
<translation>Цифри після коми прочитано як мінути й секунди: {text} — це {angle}.</translation>
</message>
<message>
<source>The bearings are taken from this system's grid north, and the lengths as on its plane. A deed's bearings may be magnetic, or in an old local grid: then the boundary has the right shape and area, but is turned about its first corner. Check a second corner.</source>
<translation>Кути відлічено від осі X цієї системи, а довжини взято на її площині. В акті можуть бути магнітні азимути або кути в старій місцевій системі: тоді форма й площа ділянки правильні, але межу повернуто навколо першої точки. Перевірте ще одну поворотну точку.</translation>
</message>
<message>
<source>The names in column {number} are taken for the sides' ends, so the last one is that of the first corner. If the sides start at these points, title the column “From”.</source>
<translation>Назви у стовпці {number} прочитано як кінці сторін, тому остання з них — назва першої поворотної точки. Якщо сторони починаються в цих точках, дайте стовпцю заголовок «Від точки».</translation>
</message>
<message>
<source>The names in column {number} are taken for the sides' starts. If the sides lead to these points, title the column “To”.</source>
<translation>Назви у стовпці {number} прочитано як початки сторін. Якщо сторони ведуть до цих точок, дайте стовпцю заголовок «На точку».</translation>
</message>
<message>
<source>The angles are read as decimal degrees, but the digits after the decimal mark may be minutes, and the misclosure does not tell which. Add “dd.mmss” or “decimal” to the title of their column.</source>
<translation>Кути прочитано як десяткові градуси, але цифри після коми можуть бути мінутами, і за нев’язкою цього не визначити. Додайте до заголовка їхнього стовпця «гг.ммсс» або «десяткові».</translation>
</message>
<message>
<source>The sides are read from columns {used}, but columns {others} are possible too, and give other corners. Check the choice, and remove the column that is not wanted.</source>
<translation>Сторони прочитано зі стовпців {used}, але можливі й стовпці {others}, які дають інші поворотні точки. Перевірте вибір і вилучіть зайвий стовпець.</translation>
</message>
<message>
<source>The header speaks of reverse bearings, but each is taken from a side's start to its end. If they are reverse, the boundary is turned by 180°: give the direct ones.</source>
<translation>У заголовку йдеться про зворотні напрямки, але кожен узято від початку сторони до її кінця. Якщо вони зворотні, межу повернуто на 180°: подайте прямі.</translation>
</message>
<message>
<source>The lengths are taken for metres, but the file speaks of “{unit}”. If that is their unit, convert them to metres.</source>
<translation>Довжини прочитано як метри, але у файлі згадано «{unit}». Якщо довжини подано в цих одиницях, переведіть їх у метри.</translation>
</message>
<message>
<source>Line {number} may be a side, but cannot be read: “{text}”. A side needs a bearing up to 360° or a rhumb, and a length in metres. Correct the line or remove it.</source>
<translation>Рядок {number} схожий на сторону, але його не вдається прочитати: «{text}». Сторона має містити дирекційний кут до 360° або румб і довжину в метрах. Виправте або вилучіть рядок.</translation>
</message>
<message>
<source>The side on line {number} starts at {start}, but the one above ends at {end}. Add the missing side, or correct the names.</source>
<translation>Сторона в рядку {number} починається в точці {start}, а попередня закінчується в точці {end}. Додайте пропущену сторону або виправте назви.</translation>
</message>
<message>
<source>The side on line {number} returns to {end}, which is not the first point. Remove the sides that only lead to the boundary, and start from a corner.</source>
<translation>Сторона в рядку {number} повертається в точку {end}, яка не є першою. Вилучіть лінії прив’язки й почніть із поворотної точки межі.</translation>
</message>
<message>
<source>The sides that start on line {number} are too few for a boundary.</source>
<translation>Сторін, що починаються з рядка {number}, замало для межі.</translation>
</message>
<message>
<source>Boundaries in the file: {count}, from lines {lines}. First corners given: {given}. In “First corner” type one for each boundary, in the file's order, with “ / ” between them.</source>
<translation>Меж у файлі: {count} (починаються в рядках {lines}). Задано перших точок: {given}. У полі «Перша точка межі» введіть по одній точці для кожної межі в тому самому порядку, що й у файлі, розділивши їх знаком « / ».</translation>
</message>
<message>
<source>The boundary from line {number} is taken for another contour of the same parcel. If it is a parcel, head each with a line such as “Parcel 2”.</source>
<translation>Межу, що починається в рядку {number}, прийнято за ще один контур тієї самої ділянки. Якщо це окрема ділянка, поставте перед кожною ділянкою рядок на зразок «Ділянка 2».</translation>
</message>
<message>
<source>The coordinates on line {number} are not used, and no computed corner has them. Check “First corner”.</source>
<translation>Координати в рядку {number} не використано, і вони не збігаються з жодною обчисленою поворотною точкою. Перевірте поле «Перша точка межі».</translation>
</message>
<message>
<source>The sides on lines {first} to {last}</source>
<translation>Сторони в рядках {first}–{last}</translation>
</message>
<message>
<source>{sides} are read as one boundary with a narrow neck: they pass close to their first point before line {number}. If another boundary begins there, give its first corner too.</source>
<translation>{sides} прочитано як одну межу з вузьким перешийком: перед рядком {number} вона проходить поруч зі своєю першою точкою. Якщо там починається інша межа, задайте першу точку й для неї.</translation>
</message>
<message>
<source>{sides} end {distance:.3f} m from their first point, at another. So there is no misclosure to check them by, or to share.</source>
<translation>{sides} закінчуються в іншій точці, за {distance:.3f} м від першої. Тому нев’язки немає: перевірити сторони нічим, і розподіляти нічого.</translation>
</message>
<message>
<source>{statement} If {end} is the first point again, they have a mistake. {cause}</source>
<translation>{statement} Якщо {end} — це знову перша точка, у сторонах є помилка. {cause}</translation>
</message>
<message>
<source>{sides} close exactly: the misclosure is 0.000 m.</source>
<translation>{sides} замикаються точно: нев’язка становить 0,000 м.</translation>
</message>
<message>
<source>{sides} have a misclosure of {misclosure:.3f} m in {length:.2f} m, or 1:{ratio}. {outcome}</source>
<translation>{sides} мають нев’язку {misclosure:.3f} м на {length:.2f} м, тобто 1:{ratio}. {outcome}</translation>
</message>
<message>
<source>{statement} Rounding or an old traverse explains no more than {tolerance:.3f} m. {cause}</source>
<translation>{statement} Округленням чи похибками старого теодолітного ходу можна пояснити не більше ніж {tolerance:.3f} м. {cause}</translation>
</message>
<message>
<source>It is not shared: the last side, on line {number}, takes it all, and is {length:.2f} m at {bearing} in place of {given_length:.2f} m at {given_bearing}.</source>
<translation>Її не розподілено: уся вона припадає на останню сторону (рядок {number}), довжина й дирекційний кут якої тепер {length:.2f} м і {bearing} замість {given_length:.2f} м і {given_bearing}.</translation>
</message>
<message>
<source>No single wrong length or bearing stands out. Check every line, and whether a side of {length:.2f} m at {bearing} is missing.</source>
<translation>Не вдалося вказати одну довжину чи один кут, помилка в яких це пояснила б. Перевірте всі рядки, а також чи не пропущено сторону завдовжки {length:.2f} м із дирекційним кутом {bearing}.</translation>
</message>
<message>
<source>{one}, or {other}</source>
<translation>{one} або {other}</translation>
</message>
<message>
<source>The boundary would close with {remedy}. Check that in the deed.</source>
<translation>Межу замкнуло б таке виправлення: {remedy}. Звірте це з актом.</translation>
</message>
<message>
<source>a length of about {length:.2f} m on line {number}</source>
<translation>довжина близько {length:.2f} м у рядку {number}</translation>
</message>
<message>
<source>a bearing of about {bearing} on line {number}</source>
<translation>дирекційний кут близько {bearing} у рядку {number}</translation>
</message>
<message>
<source>The coordinates were computed from a deed's bearings and lengths, which were taken from grid north and on the plane.</source>
<translation>Координати обчислено за напрямками й довжинами ліній з акта, прийнятими за дирекційні кути та довжини на площині.</translation>
</message>
<message>
<source>Boundary {number} of the deed. {account}</source>
<translation>Межа {number} в акті. {account}</translation>
</message>
<message>
<source>The sides do not close: they end {distance:.3f} m from their first point, so nothing checks them.</source>
<translation>Сторони не замикаються: вони закінчуються за {distance:.3f} м від першої точки, тому контролю немає.</translation>
</message>
<message>
<source>The misclosure is 0.000 m.</source>
<translation>Нев’язка становить 0,000 м.</translation>
</message>
<message>
<source>The misclosure is {misclosure:.3f} m, or 1:{ratio}. {outcome}</source>
<translation>Нев’язка становить {misclosure:.3f} м, тобто 1:{ratio}. {outcome}</translation>
</message>
<message>
<source>It is not shared: the last side takes it all.</source>
<translation>Її не розподілено: уся вона припадає на останню сторону.</translation>
</message>
<message>
<source>{account} WARNING: it is over the limit of {tolerance:.2f} m, so the boundary and its area are not reliable.</source>
<translation>{account} УВАГА: вона перевищує допустиму ({tolerance:.2f} м), тому межа та її площа ненадійні.</translation>
</message>
<message>
<source>It is shared among the sides by their lengths.</source>
<translation>Її розподілено між сторонами пропорційно їхнім довжинам.</translation>
</message>
<message>
<source>“First corner” is filled in, but the file is not a list of sides with no coordinates. If it has coordinates, clear “First corner”. If it is such a list, title its columns “Bearing” and “Length”, and leave “Columns” empty. Angles at the corners will not do.</source>
<translation>Поле «Перша точка межі» заповнено, але файл не є списком сторін без координат. Якщо в ньому координати, очистьте це поле. Якщо це такий список, назвіть його стовпці «Дирекційний кут» (або «Румб») і «Довжина», а поле «Стовпці» залиште порожнім. Самих внутрішніх кутів недостатньо.</translation>
</message>
<message>
<source>The window “Parcel from a file” shows the lines with their numbers.</source>
<translation>Рядки з їхніми номерами показує вікно «Ділянка з файлу».</translation>
</message>
<message>
<source>Points that are no corners are left out: {count}.</source>
<translation>Пропущено точок, які не є поворотними: {count}.</translation>
</message>
<message>
<source>For a drawing, “Sheet or part of the file” takes the names of layers, or nothing. Its layers: {layers}.</source>
<translation>Для креслення в поле «Аркуш або частина файлу» вписують назви шарів або лишають його порожнім. Шари креслення: {layers}.</translation>
</message>
<message>
<source>Each vertex counts as a line, and so does each object's title.</source>
<translation>Кожна вершина й заголовок кожного об’єкта вважаються окремими рядками.</translation>
</message>
<message>
<source>The drawing's layers that are read: {layers}. To choose among them, type their names in “Sheet or part of the file” under the advanced parameters.</source>
<translation>Прочитані шари креслення: {layers}. Щоб вибрати з них, впишіть їхні назви в поле «Аркуш або частина файлу» в додаткових параметрах (Advanced Parameters).</translation>
</message>
<message>
<source>Annotations are left out: {counts}.</source>
<translation>Елементи оформлення пропущено: {counts}.</translation>
</message>
<message>
<source>Open lines are left out. If one is a boundary, close it. They start on these lines: {lines}.</source>
<translation>Незамкнені лінії пропущено. Якщо котрась із них є межею, замкніть її. Вони починаються в рядках: {lines}.</translation>
</message>
<message>
<source>A ring inside another on the same layer of the drawing is taken for its hole. If it is not one, move it to another layer. Lines: {lines}.</source>
<translation>Контур усередині іншого на тому самому шарі креслення взято за його внутрішній контур. Якщо це не так, перенесіть його на інший шар. Рядки: {lines}.</translation>
</message>
<message>
<source>The drawing's points are left out, since none is a corner of an outline. If they are the parcel's corners, join them with a polyline, or read only their layer. Lines: {lines}.</source>
<translation>Точки креслення пропущено, бо жодна з них не є поворотною точкою контуру. Якщо це поворотні точки ділянки, з’єднайте їх полілінією або прочитайте лише їхній шар. Рядки: {lines}.</translation>
</message>
<message>
<source>These objects are not read: {counts}. If one is a boundary, redraw it as a polyline or a polygon.</source>
<translation>Ці об’єкти не прочитано: {counts}. Якщо котрийсь із них є межею, накресліть його полілінією або полігоном.</translation>
</message>
<message>
<source>The drawing has no line or polygon. If they are in a block, explode it. {others}</source>
<translation>У кресленні немає жодної лінії чи полігона. Якщо вони в блоці, розчленуйте його (EXPLODE). {others}</translation>
</message>
<message>
<source>The drawing has no point, line or polygon. {others}</source>
<translation>У кресленні немає жодної точки, лінії чи полігона. {others}</translation>
</message>
<message>
<source>Read as DXF, where X is east.</source>
<translation>Прочитано як DXF, де X — схід.</translation>
</message>
<message>
<source>Invisible objects are left out: {count}.</source>
<translation>Невидимі об’єкти пропущено: {count}.</translation>
</message>
<message>
<source>Exact copies of outlines are left out: {count}.</source>
<translation>Точні копії контурів пропущено: {count}.</translation>
</message>
<message>
<source>An outline is named by the text in it, and a point by the text at it.</source>
<translation>Контур названо за текстом у ньому, а точку — за текстом на ній.</translation>
</message>
<message>
<source>Each block is read as a point. To read its lines, explode it.</source>
<translation>Кожен блок прочитано як точку. Щоб прочитати його лінії, розчленуйте його (EXPLODE).</translation>
</message>
<message>
<source>The drawing is cut short, or has no objects. Save it again.</source>
<translation>Креслення обірване або не має об’єктів. Збережіть його ще раз.</translation>
</message>
<message>
<source>The drawing is damaged: line {line} of its text has “{text}” in place of a number. Save it again.</source>
<translation>Креслення пошкоджене: у рядку {line} його тексту замість числа стоїть «{text}». Збережіть його ще раз.</translation>
</message>
<message>
<source>The drawing is damaged: {cause}</source>
<translation>Креслення пошкоджене: {cause}</translation>
</message>
<message>
<source>Read as KML.</source>
<translation>Прочитано як KML.</translation>
</message>
<message>
<source>In the placemark “{name}”, “{text}” is not a longitude and a latitude. Correct it, or export the file again.</source>
<translation>У мітці «{name}» запис «{text}» не є довготою й широтою. Виправте його або експортуйте файл ще раз.</translation>
</message>
<message>
<source>Read as a file of QGIS's Georeferencer, in which X is east.</source>
<translation>Прочитано як файл інструмента прив’язки QGIS, у якому X спрямовано на схід.</translation>
</message>
<message>
<source>remarks</source>
<translation>примітки</translation>
</message>
<message>
<source>Lines taken for {role}: {lines}.</source>
<translation>Номери рядків, прочитаних як {role}: {lines}.</translation>
</message>
<message>
<source>The file has no enabled points. Tick them in the Georeferencer.</source>
<translation>У файлі немає ввімкнених точок. Позначте їх в інструменті прив’язки.</translation>
</message>
<message>
<source>Read as AutoCAD LIST, where X is east.</source>
<translation>Прочитано як результат команди LIST (СПИСОК) в AutoCAD, де вісь X спрямована на схід.</translation>
</message>
<message>
<source>This AutoCAD listing has no polyline, line, point or block.</source>
<translation>У цьому списку AutoCAD немає полілінії, відрізка, точки чи блока.</translation>
</message>
<message>
<source>Other objects, such as circles, arcs or texts, are not read. Lines: {lines}.</source>
<translation>Інші об’єкти, як-от кола, дуги чи написи, не прочитано. Рядки: {lines}.</translation>
</message>
<message>
<source>The file's lengths are in feet. Export it again in metres.</source>
<translation>Довжини у файлі подано у футах. Експортуйте його ще раз у метрах.</translation>
</message>
<message>
<source>Read as {format}.</source>
<translation>Прочитано як {format}.</translation>
</message>
<message>
<source>This {format} file holds no points' coordinates, only stations or observations. Compute the points in the instrument or its office program, and export those.</source>
<translation>У цьому файлі {format} немає координат точок, лише станції або вимірювання. Обчисліть точки в приладі чи камеральній програмі та експортуйте їх.</translation>
</message>
<message>
<source>Observations with no coordinates are not computed into points: {count}.</source>
<translation>Вимірювань без координат (точки за ними не обчислюються): {count}.</translation>
</message>
<message>
<source>The instrument was set to give east before north.</source>
<translation>У приладі задано порядок координат: спершу схід, потім північ.</translation>
</message>
<message>
<source>This is a cadastral exchange file. Use “Import a cadastral XML file”.</source>
<translation>Це кадастровий обмінний файл. Скористайтеся інструментом «Імпортувати кадастровий файл XML».</translation>
</message>
<message>
<source>This is a {format} file, which is not read. From the instrument or its office program, export the points' coordinates as text or CSV (name, X, Y, H), as Leica GSI or as Sokkia SDR33.</source>
<translation>Це файл {format}, а цей формат не читається. Експортуйте з приладу чи камеральної програми координати точок як текст або CSV (назва, X, Y, H), як Leica GSI чи Sokkia SDR33.</translation>
</message>
<message>
<source>This is a web page or XML, not a list of coordinates. If a spreadsheet opens it, save it there as .xlsx.</source>
<translation>Це вебсторінка або XML, а не список координат. Якщо файл відкривається в табличному редакторі, збережіть його там як .xlsx.</translation>
</message>
<message>
<source>Line {number} may be a point, but cannot be read: “{text}”. Correct it or remove it.</source>
<translation>Рядок {number} схожий на точку, але його не вдається прочитати: «{text}». Виправте або вилучіть його.</translation>
</message>
<message>
<source>Line {number} holds geocentric X, Y and Z, measured from the Earth's centre. Export the points as plane coordinates, or as latitudes and longitudes. “Convert one point” converts one geocentric point.</source>
<translation>Рядок {number} містить геоцентричні X, Y і Z, відлічені від центра Землі. Експортуйте точки як плоскі координати або як широти й довготи. Одну геоцентричну точку перераховує інструмент «Перерахувати одну точку».</translation>
</message>
<message>
<source>The rows look like sides: a quadrant's number, degrees, minutes, seconds and a length. Write each rhumb in one cell, such as N35-20-00W, and fill in “First corner”. If the numbers are coordinates, title their columns X and Y.</source>
<translation>Рядки схожі на сторони: номер чверті, градуси, мінути, секунди й довжина. Запишіть кожен румб в одній клітинці, наприклад ПнЗх 35°20′00″, і заповніть поле «Перша точка межі». Якщо ці числа — координати, назвіть їхні стовпці X та Y.</translation>
</message>
<message>
<source>The columns “{first}” and “{second}” are read as coordinates, but their titles are those of increments or GNSS baselines. Export the points' coordinates instead.</source>
<translation>Стовпці «{first}» і «{second}» прочитано як координати, але, судячи з назв, це прирости координат або вектори GNSS. Експортуйте натомість координати точок.</translation>
</message>
<message>
<source>A header among the points is taken for a new page of the same parcel. Lines where it goes on: {lines}.</source>
<translation>Шапку серед точок прочитано як нову сторінку тієї самої ділянки. Рядки, з яких вона продовжується: {lines}.</translation>
</message>
<message>
<source>The same ring goes on after an empty row. If a parcel begins there, head each with a line such as “Parcel 2”. Lines: {lines}.</source>
<translation>Після порожнього рядка продовжено той самий контур. Якщо там починається ділянка, поставте перед кожною рядок на зразок «Ділянка 2». Рядки: {lines}.</translation>
</message>
<message>
<source>Where an earlier parcel's label comes again, the points are added to that parcel. Lines: {lines}.</source>
<translation>Де назва однієї з попередніх ділянок повторюється, точки додано до тієї ділянки. Рядки: {lines}.</translation>
</message>
<message>
<source>Line {number} stands among the points but is not one: “{text}”. Correct it. If a parcel begins there, head every parcel with a line such as “Parcel 2”; if a hole does, write “Inner contour”.</source>
<translation>Рядок {number} стоїть серед точок, але не є точкою: «{text}». Виправте його. Якщо тут починається ділянка, поставте перед кожною ділянкою рядок на зразок «Ділянка 2», а якщо внутрішній контур — рядок «Внутрішній контур».</translation>
</message>
<message>
<source>A point whose name suggests a centre or a mean is taken for a corner. If it is not a corner, remove it. Lines: {lines}.</source>
<translation>Точку, назва якої вказує на центр або середнє значення, прочитано як поворотну. Якщо вона не поворотна, вилучіть її. Рядки: {lines}.</translation>
</message>
<message>
<source>Another parcel seems to begin on line {number}. Add a column that names the parcels, or head each with a line such as “Parcel 2”. If that line closes a ring, give it the coordinates of the ring's first point.</source>
<translation>Схоже, що з рядка {number} починається інша ділянка. Додайте стовпець із назвами ділянок або поставте перед кожною рядок на зразок «Ділянка 2». Якщо цей рядок замикає контур, впишіть у нього координати першої точки контуру.</translation>
</message>
<message>
<source>The parcel is named {name}, as in the title.</source>
<translation>Номер ділянки, {name}, узято із заголовка.</translation>
</message>
<message>
<source>Parcels are named by the cadastral numbers above them.</source>
<translation>Ділянки названо за кадастровими номерами, що стоять над ними.</translation>
</message>
<message>
<source>The header says that minutes and seconds stand after the decimal point (dd.mmss). They would be misread as a fraction of a degree. Export the angles in decimal degrees, or as 50°10′14.1″.</source>
<translation>Судячи із шапки, після десяткового знака стоять мінути й секунди (dd.mmss), а їх було б прочитано як частину градуса. Експортуйте кути в десяткових градусах або у вигляді 50°10′14,1″.</translation>
</message>
<message>
<source>The columns are separated by {separator}, which seem to stand inside the coordinates too. Separate them by semicolons or tabs. If the file is right, fill in “Columns” under the advanced parameters, or click the columns' headers in the window.</source>
<translation>Роздільник стовпців — {separator}, але схоже, що він стоїть і всередині координат. Розділіть стовпці крапкою з комою чи табуляцією. Якщо файл правильний, заповніть «Стовпці» в додаткових параметрах (Advanced Parameters) або клацніть заголовки стовпців у вікні.</translation>
</message>
<message>
<source>titles</source>
<translation>заголовки</translation>
</message>
<message>
<source>headers</source>
<translation>шапка таблиці</translation>
</message>
<message>
<source>marks of a new page</source>
<translation>позначки нової сторінки</translation>
</message>
<message>
<source>headings of parcels</source>
<translation>заголовки ділянок</translation>
</message>
<message>
<source>names of the parcels above them</source>
<translation>назви ділянок, записані під їхніми точками</translation>
</message>
<message>
<source>headings of contours</source>
<translation>заголовки контурів</translation>
</message>
<message>
<source>lengths and bearings of sides</source>
<translation>довжини та напрямки ліній</translation>
</message>
<message>
<source>areas</source>
<translation>площі</translation>
</message>
<message>
<source>totals</source>
<translation>підсумки</translation>
</message>
<message>
<source>an instrument's stations and settings</source>
<translation>станції та налаштування приладу</translation>
</message>
<message>
<source>observations</source>
<translation>вимірювання</translation>
</message>
<message>
<source>Some points have coordinates only in other columns than the ones that are read, and are left out. Lines: {lines}.</source>
<translation>Деякі точки пропущено, бо їхні координати стоять не в тих стовпцях, що читаються. Рядки: {lines}.</translation>
</message>
<message>
<source>not found</source>
<translation>немає</translation>
</message>
<message>
<source>Column numbers: name {name}, coordinates {first} and {second}, height {height}, code {code}, parcel {parcel}, area {area}.</source>
<translation>Номери стовпців: назва — {name}, координати — {first} і {second}, висота — {height}, код — {code}, ділянка — {parcel}, площа — {area}.</translation>
</message>
<message>
<source>The header names more than one pair of coordinates, and columns {first} and {second} are read. For another pair, fill in “Columns” under the advanced parameters, or click the columns' headers in the window.</source>
<translation>У шапці кілька пар координат; прочитано стовпці {first} і {second}. Щоб узяти іншу пару, заповніть «Стовпці» в додаткових параметрах (Advanced Parameters) або клацніть заголовки стовпців у вікні.</translation>
</message>
<message>
<source>The header names more than one height, and “{title}” is read. For another, fill in “Columns” under the advanced parameters, or click the columns' headers in the window.</source>
<translation>У шапці кілька висот; прочитано «{title}». Щоб узяти іншу, заповніть «Стовпці» в додаткових параметрах (Advanced Parameters) або клацніть заголовки стовпців у вікні.</translation>
</message>
<message>
<source>Cannot tell which columns hold X and Y. Check that the coordinate system suits the file (angles need a geographic one), and that “Separator” is right. Then fill in “Columns” under the advanced parameters, or click the columns' headers in the window.</source>
<translation>Не вдається визначити, в яких стовпцях X та Y. Перевірте, чи відповідає файлу система координат (для кутів потрібна географічна) і чи правильний «Роздільник». Потім заповніть «Стовпці» в додаткових параметрах (Advanced Parameters) або клацніть заголовки стовпців у вікні.</translation>
</message>
<message>
<source>Each line has one number, and nothing shows which of them are the X and Y of one point. Put each point on one line: its name, X and Y.</source>
<translation>У кожному рядку лише одне число, і не видно, які з них є X та Y однієї точки. Запишіть кожну точку одним рядком: назва, X та Y.</translation>
</message>
<message>
<source>Each line such as “{text}” is taken to begin a parcel.</source>
<translation>Кожен рядок на зразок «{text}» прочитано як початок ділянки.</translation>
</message>
<message>
<source>Line {number} looks like a parcel's heading, but no points follow it. Check that each parcel has its own name.</source>
<translation>Рядок {number} схожий на заголовок ділянки, але точок після нього немає. Перевірте, чи кожна ділянка отримала свою назву.</translation>
</message>
<message>
<source>Each parcel takes its name from the line below its points.</source>
<translation>Назву кожної ділянки взято з рядка під її точками.</translation>
</message>
<message>
<source>Line {number} has coordinates but no point's name: “{text}”. If it is a point, type its name before them. If it is the points' mean or centre, remove the line.</source>
<translation>У рядку {number} є координати, але немає назви точки: «{text}». Якщо це точка, впишіть перед ними її назву. Якщо це середнє значення або центр, вилучіть рядок.</translation>
</message>
<message>
<source>Line {number} holds a second pair of coordinates. Put each point on its own line. To read only one pair, fill in “Columns” under the advanced parameters, or click the columns' headers in the window.</source>
<translation>Рядок {number} містить другу пару координат. Запишіть кожну точку окремим рядком. Щоб прочитати лише одну пару, заповніть «Стовпці» в додаткових параметрах (Advanced Parameters) або клацніть заголовки стовпців у вікні.</translation>
</message>
<message>
<source>Line {number} may be a point, but has only a name: “{text}”. Add its coordinates. If it begins a parcel, write “Parcel {text}”; if a contour of a parcel, write “Contour” and the contour's number.</source>
<translation>Рядок {number} схожий на точку, але містить лише назву: «{text}». Додайте її координати. Якщо з нього починається ділянка, напишіть «Ділянка {text}»; якщо контур ділянки — «Контур» і його номер.</translation>
</message>
<message>
<source>The header on line {number} has X and Y in other columns than the first one. Save each table in its own file.</source>
<translation>У шапці в рядку {number} X та Y стоять в інших стовпцях, ніж у першій шапці. Збережіть кожну таблицю окремим файлом.</translation>
</message>
<message>
<source>The boundary goes on across “{text}”. If another parcel begins there, tick the points of only one. Lines: {lines}.</source>
<translation>Межа продовжується після рядка «{text}». Якщо там починається інша ділянка, позначте точки лише однієї. Рядки: {lines}.</translation>
</message>
<message>
<source>Points that are not ticked, and are left out: {count}. Lines: {lines}.</source>
<translation>Не позначено й не враховано точок: {count}. Рядки: {lines}.</translation>
</message>
<message>
<source>The order of the corners is a guess: other orders do not cross themselves either, and give other areas. Check the drawing against your field sketch. Lines where such boundaries start: {lines}.</source>
<translation>Порядок поворотних точок — лише припущення: є й інші порядки без самоперетину, з іншими площами. Звірте креслення з абрисом. Рядки, з яких починаються такі межі: {lines}.</translation>
</message>
<message>
<source>Some arcs are left out, since their ends are no longer neighbours. The sides there are straight. Lines: {lines}.</source>
<translation>Деякі дуги вилучено, бо їхні кінці більше не сусідні. Сторони на їхньому місці прямі. Рядки: {lines}.</translation>
</message>
<message>
<source>The corners are not in the file's order, but in this one: {names}.</source>
<translation>Поворотні точки взято не в порядку файлу, а в такому: {names}.</translation>
</message>
<message>
<source>The corners are not in the file's order, but in that of lines {lines}.</source>
<translation>Поворотні точки взято не в порядку файлу, а в порядку рядків {lines}.</translation>
</message>
<message>
<source>Read as {encoding}, with columns separated by {separator}.</source>
<translation>Прочитано в кодуванні {encoding}, роздільник стовпців: {separator}.</translation>
</message>
<message>
<source>Read from the sheet “{sheet}”.</source>
<translation>Прочитано з аркуша «{sheet}».</translation>
</message>
<message>
<source>These sheets are not read: {sheets}.</source>
<translation>Не прочитано аркуші: {sheets}.</translation>
</message>
<message>
<source>Each point is put together from several lines, and has the number of the first.</source>
<translation>Кожну точку складено з кількох рядків; її рядком вважається перший із них.</translation>
</message>
<message>
<source>Blocks of points side by side are read in the order of the points' numbers.</source>
<translation>Блоки точок, що стоять поруч, прочитано за порядком номерів точок.</translation>
</message>
<message>
<source>Under the advanced parameters, set “Sheet or part of the file” to one of: {sheets}.</source>
<translation>У додаткових параметрах (Advanced Parameters) впишіть у поле «Аркуш або частина файлу» одне зі значень: {sheets}.</translation>
</message>
<message>
<source>No table or list of coordinates is found in the document. A picture or a workbook inside it is not read.</source>
<translation>У документі не знайдено таблиці чи списку координат. Зображення або електронна таблиця, вставлені в нього, не читаються.</translation>
</message>
<message>
<source>Read as a text document. Each paragraph and each row of a table counts as a line.</source>
<translation>Прочитано як текстовий документ. Кожен абзац і кожен рядок таблиці вважаються окремими рядками.</translation>
</message>
<message>
<source>Table {table}, which begins “{text}”, is on lines {lines}.</source>
<translation>Таблиця {table}, що починається з «{text}», займає рядки {lines}.</translation>
</message>
<message>
<source>Other text and tables are left out. Lines: {lines}.</source>
<translation>Решту тексту й таблиць пропущено. Рядки: {lines}.</translation>
</message>
<message>
<source>Hidden text such as “{text}” seems to hold points, and is left out. If they belong to the catalogue, unhide them in the document.</source>
<translation>Прихований текст на зразок «{text}», схоже, містить точки, і його пропущено. Якщо вони належать до каталогу, зробіть їх видимими в документі.</translation>
</message>
<message>
<source>Text such as “{text}” seems to hold points, but stands apart from the catalogue and is left out. If it is a table of the parcel, type the numbers of all its tables in “Sheet or part of the file” under the advanced parameters. Lines: {lines}.</source>
<translation>Текст на зразок «{text}», схоже, містить точки, але стоїть осторонь каталогу, і його пропущено. Якщо це таблиця ділянки, впишіть номери всіх її таблиць у поле «Аркуш або частина файлу» в додаткових параметрах (Advanced Parameters). Рядки: {lines}.</translation>
</message>
<message>
<source>Points from another part of the document are read too, though no heading calls them a parcel. To read only some tables, type their numbers in “Sheet or part of the file” under the advanced parameters. Lines: {lines}.</source>
<translation>Прочитано й точки з іншої частини документа, хоча жоден заголовок не називає їх ділянкою. Щоб прочитати лише деякі таблиці, впишіть їхні номери в поле «Аркуш або частина файлу» в додаткових параметрах (Advanced Parameters). Рядки: {lines}.</translation>
</message>
<message>
<source>{fault} These tables are read as one list: {tables}. To read only some, type their numbers in “Sheet or part of the file” under the advanced parameters.</source>
<translation>{fault} Ці таблиці читаються як один список: {tables}. Щоб прочитати лише деякі, впишіть їхні номери в поле «Аркуш або частина файлу» в додаткових параметрах (Advanced Parameters).</translation>
</message>
<message>
<source>For a document, “Sheet or part of the file” takes the numbers of tables, or nothing. Tables with coordinates: {tables}.</source>
<translation>Для документа в поле «Аркуш або частина файлу» вписують номери таблиць або лишають його порожнім. Таблиці з координатами: {tables}.</translation>
</message>
<message>
<source>{fault} In the document it is row {row} of table {table}.</source>
<translation>{fault} У документі це рядок {row} таблиці {table}.</translation>
</message>
<message>
<source>{fault} In the document it is the paragraph “{text}”.</source>
<translation>{fault} У документі це абзац «{text}».</translation>
</message>
<message>
<source>tabs</source>
<translation>табуляція</translation>
</message>
<message>
<source>semicolons</source>
<translation>крапка з комою</translation>
</message>
<message>
<source>bars</source>
<translation>вертикальна риска</translation>
</message>
<message>
<source>two or more spaces</source>
<translation>два пробіли чи більше</translation>
</message>
<message>
<source>spaces</source>
<translation>пробіл</translation>
</message>
<message>
<source>commas</source>
<translation>кома</translation>
</message>
<message>
<source>“{text}” does not name the columns. List them from left to right, such as: name, x, y, -, h. The words are name, x, y, h, code, parcel, contour and area. A hyphen skips a column.</source>
<translation>«{text}» не є переліком стовпців. Перелічіть їх зліва направо, наприклад: name, x, y, -, h. Можливі слова: name, x, y, h, code, parcel, contour, area. Дефіс пропускає стовпець.</translation>
</message>
<message>
<source>“{text}” names both conventions, or both directions.</source>
<translation>У «{text}» названо обидва правила знаків або обидва напрямки.</translation>
</message>
<message>
<source>“{text}” is not three or seven parameters. Give ΔX, ΔY, ΔZ in metres, then the three rotations in seconds and the scale in ppm, with spaces or semicolons between them.</source>
<translation>«{text}» — це не три й не сім параметрів. Вкажіть ΔX, ΔY, ΔZ у метрах, потім три кути повороту в секундах і масштаб у мм/км, розділяючи їх пробілами або крапками з комою.</translation>
</message>
<message>
<source>The text has both parameters (+towgs84) and a grid (+nadgrids). Give only the one that is to be used.</source>
<translation>У тексті є і параметри (+towgs84), і сітка (+nadgrids). Залиште тільки те, що слід застосувати.</translation>
</message>
<message>
<source>The rotations seem to be in radians. Give them in seconds: multiply each by 206265.</source>
<translation>Схоже, кути повороту задано в радіанах. Вкажіть їх у секундах: помножте кожен на 206265.</translation>
</message>
<message>
<source>The scale {scale:.12g} seems not to be in parts per million. Give it as {ppm:.6g}.</source>
<translation>Схоже, масштаб {scale:.12g} задано не в мільйонних частках (мм/км). Вкажіть його як {ppm:.6g}.</translation>
</message>
<message>
<source>This is a PDF, not plain text. Ask for the file that it was made from, or open it in Word, save it as .docx and check the numbers.</source>
<translation>Це PDF, а не звичайний текст. Попросіть файл, з якого його зроблено, або відкрийте його у Word, збережіть як .docx і перевірте числа.</translation>
</message>
<message>
<source>This is a DWG or a binary DXF, which is not read. Save the drawing as an ASCII DXF.</source>
<translation>Це DWG або двійковий DXF, який не читається. Збережіть креслення як текстовий (ASCII) DXF.</translation>
</message>
<message>
<source>This archive is not a ZIP. Unpack it, and choose the file inside.</source>
<translation>Цей архів — не ZIP. Розпакуйте його й виберіть файл, що всередині.</translation>
</message>
<message>
<source>This is an electronic signature (.p7s). Choose the file that it signs. If that is inside, take it out with the program that checks signatures.</source>
<translation>Це електронний підпис (.p7s). Виберіть файл, який ним підписано. Якщо файл міститься всередині підпису, видобудьте його програмою для перевірки підписів.</translation>
</message>
<message>
<source>This document is in the format {format}, which is not read. Open it in Word or LibreOffice, and save it as .docx.</source>
<translation>Цей документ має формат {format}, який не читається. Відкрийте його у Word або LibreOffice і збережіть як .docx.</translation>
</message>
<message>
<source>This workbook is in the format {format}, which is not read. Open it in Excel or LibreOffice, and save it as .xlsx.</source>
<translation>Ця книга має формат {format}, який не читається. Відкрийте її в Excel або LibreOffice і збережіть як .xlsx.</translation>
</message>
<message>
<source>This is a workbook, a document or an archive, not plain text.</source>
<translation>Це електронна таблиця, документ або архів, а не звичайний текст.</translation>
</message>
<message>
<source>Cannot read “{path}”: {cause}</source>
<translation>Не вдається прочитати «{path}»: {cause}</translation>
</message>
<message>
<source>The file has {size} MB; the limit is {limit} MB.</source>
<translation>Розмір файлу — {size} МБ; дозволено до {limit} МБ.</translation>
</message>
<message>
<source>The file is not text in {encoding}. Name its encoding.</source>
<translation>Файл не є текстом у кодуванні {encoding}. Вкажіть його кодування.</translation>
</message>
<message>
<source>“{text}” is a rhumb, which gives the direction of a line, and not a point.</source>
<translation>«{text}» — це румб, тобто напрямок лінії, а не точка.</translation>
</message>
<message>
<source>“{text}” can be read in more than one way. Leave out the point's number and put semicolons between the values, or name them: X=… Y=… H=…, or B=… L=….</source>
<translation>«{text}» можна прочитати по-різному. Приберіть номер точки й поставте між значеннями крапки з комою або підпишіть їх: X=… Y=… H=… чи B=… L=….</translation>
</message>
<message>
<source>“{text}” can be read in more than one way: “{word}” may name the point, or give a hemisphere. Leave out the point's name, or write a hemisphere after each angle.</source>
<translation>«{text}» можна прочитати по-різному: «{word}» може бути назвою точки або позначати півкулю. Приберіть назву точки або вкажіть півкулю після кожного кута.</translation>
</message>
<message>
<source>“{text}” is not a geocentric point. Give X, Y and Z in metres, between semicolons.</source>
<translation>«{text}» не є геоцентричною точкою. Вкажіть X, Y і Z у метрах через крапку з комою.</translation>
</message>
<message>
<source>In “{text}” the minutes or the seconds are 60 or more; they must be under 60.</source>
<translation>У записі «{text}» мінут або секунд 60 чи більше, а має бути менше за 60.</translation>
</message>
<message>
<source>“{text}” is not a point. Give two coordinates and perhaps a height, between semicolons: 5593943,47; 6324108,93 or 50°27′00″; 30°31′24″.</source>
<translation>«{text}» не є точкою. Вкажіть дві координати і, за потреби, висоту через крапку з комою: 5593943,47; 6324108,93 або 50°27′00″; 30°31′24″.</translation>
</message>
<message>
<source>“{path}” is not a field, or it is damaged. Give a triangulation (.json), or a grid in binary NTv2 (.gsb) or in PROJ's GeoTIFF.</source>
<translation>«{path}» — не поле трансформації, або файл пошкоджено. Вкажіть тріангуляцію (.json) або сітку у двійковому форматі NTv2 (.gsb) чи GeoTIFF для PROJ.</translation>
</message>
<message>
<source>“{path}” was made by a later Spheroid. Update the plugin.</source>
<translation>«{path}» створено новішою версією Spheroid. Оновіть плагін.</translation>
</message>
<message>
<source>The field “{path}” changes only heights. Give one that moves X and Y.</source>
<translation>Поле «{path}» змінює лише висоти. Вкажіть поле, яке змінює X і Y.</translation>
</message>
<message>
<source>“{path}” is a raster, but not a grid of shifts in latitude and longitude. A geoid's grid goes into “Convert heights with a geoid”.</source>
<translation>«{path}» — растр, але не сітка поправок до широти й довготи. Сітку геоїда вказують в інструменті «Перерахувати висоти за квазігеоїдом».</translation>
</message>
<message>
<source>The grid “{path}” has GS_TYPE {unit}, and PROJ reads only SECONDS. Ask its maker for a file in seconds.</source>
<translation>У сітці «{path}» GS_TYPE має значення {unit}, а PROJ читає лише SECONDS. Попросіть у її автора файл у секундах.</translation>
</message>
<message>
<source>The grid “{path}” has over 30 million nodes. Use a part of it.</source>
<translation>Сітка «{path}» має понад 30 мільйонів вузлів. Скористайтеся її частиною.</translation>
</message>
<message>
<source>The grid “{path}” is damaged or incomplete. Get the file again.</source>
<translation>Сітка «{path}» пошкоджена або неповна. Отримайте файл ще раз.</translation>
</message>
<message>
<source>The archive holds no catalogue, drawing or exchange file.</source>
<translation>В архіві немає ні каталогу, ні креслення, ні обмінного файлу.</translation>
</message>
<message>
<source>The archive holds several files: {names}. Unpack it, and choose one.</source>
<translation>В архіві кілька файлів: {names}. Розпакуйте його й виберіть один.</translation>
</message>
<message>
<source>Read “{name}” from the archive.</source>
<translation>З архіву прочитано «{name}».</translation>
</message>
<message>
<source>These files of it are not read: {names}.</source>
<translation>Інші файли архіву не прочитано: {names}.</translation>
</message>
<message>
<source>“{path}” is empty, damaged, under a password, or not what its name says. Open it in a spreadsheet and save it again as .xlsx.</source>
<translation>Файл «{path}» порожній, пошкоджений, захищений паролем або має інший формат, ніж указує його назва. Відкрийте його в табличному редакторі й збережіть ще раз як .xlsx.</translation>
</message>
<message>
<source>The file is not well-formed XML at line {line}. It may be cut short, or edited by hand.</source>
<translation>У рядку {line} порушено синтаксис XML. Можливо, файл неповний або його редагували вручну.</translation>
</message>
<message>
<source>The document is damaged. Open it, and save it again.</source>
<translation>Документ пошкоджений. Відкрийте його й збережіть ще раз.</translation>
</message>
<message>
<source>The file's XML is nested too deeply. It is not read.</source>
<translation>XML цього файлу має забагато рівнів вкладеності. Його не прочитано.</translation>
</message>
<message>
<source>The file has a DTD (&lt;!DOCTYPE&gt;), which a file of its kind never has. It is not read.</source>
<translation>Файл містить DTD (&lt;!DOCTYPE&gt;), якого в таких файлах не буває. Його не прочитано.</translation>
</message>
<message>
<source>The number of steps on a side is {value}; it must be from 1 to {limit}.</source>
<translation>Задано кроків на стороні: {value}; має бути від 1 до {limit}.</translation>
</message>
<message>
<source>Simpson's rule needs an even number of steps on a side. Take {even} instead of {value}.</source>
<translation>Формула Сімпсона потребує парної кількості кроків на стороні. Візьміть {even} замість {value}.</translation>
</message>
<message>
<source>The point error is {value}; give zero or a positive length in metres.</source>
<translation>Задано СКП точки {value}; вкажіть нуль або додатну довжину в метрах.</translation>
</message>
<message>
<source>Polygon {number} needs rings of three or more (northing, easting) pairs.</source>
<translation>Контури полігона {number} повинні мати щонайменше три пари координат (північ, схід).</translation>
</message>
<message>
<source>No corner is free to change it: the neighbours hold them all. Check the wanted area.</source>
<translation>Немає вільної поворотної точки, щоб її змінити: усі закріплено суміжними ділянками. Перевірте потрібну площу.</translation>
</message>
<message>
<source>That needs a shift of {shift:.3f} m, and the tolerance is {tolerance:g} m. Check the wanted area and the survey.</source>
<translation>Для цього потрібне зміщення {shift:.3f} м, а допуск становить {tolerance:g} м. Перевірте потрібну площу та вимірювання.</translation>
</message>
<message>
<source>The nearest that its free corners give is {area:.2f} m². Check the wanted area, and those of the parcels that share its corners.</source>
<translation>Найближче, що дають її вільні поворотні точки, — {area:.2f} м². Перевірте потрібну площу цієї ділянки й тих, що мають із нею спільні точки.</translation>
</message>
<message>
<source>The nearest that corners in whole centimetres give is {area:.2f} m². Take 3 decimals.</source>
<translation>Найближче, що дають координати в цілих сантиметрах, — {area:.2f} м². Візьміть 3 знаки після коми.</translation>
</message>
<message>
<source>The area is {area:.2f} m², and {wanted:.0f} m² are wanted. {cause}</source>
<translation>Площа становить {area:.2f} м², а потрібно {wanted:.0f} м². {cause}</translation>
</message>
<message>
<source>The degree is {value}; it must be from 1 to {limit}.</source>
<translation>Задано степінь {value}; він має бути від 1 до {limit}.</translation>
</message>
<message>
<source>The latitude is {value:.15g}°; it must be from −90° to 90°.</source>
<translation>Широта дорівнює {value:.15g}°, а має бути від −90° до 90°.</translation>
</message>
<message>
<source>Part {number} from the start is too narrow for corners rounded to {unit:g} m. Take larger shares, another direction or more decimals (a statement prints up to 3).</source>
<translation>Частина {number} від початку завузька для координат, округлених до {unit:g} м. Задайте більші частки, інший напрямок або більше знаків після коми (у відомості їх не більше 3).</translation>
</message>
<message>
<source>The line of access runs along no side of the parcel. Draw it beside the side that the parts must reach, within {limit:g} m of it.</source>
<translation>Лінія під’їзду не йде вздовж жодної сторони ділянки. Накресліть її біля сторони, до якої мають виходити нові ділянки, не далі ніж за {limit:g} м.</translation>
</message>
<message>
<source>The shares add up to {shares:.2f} m², which is {excess:.2f} m² more than the parcel's {whole:.2f} m². Reduce them, or leave out the last one: it then gets what is left.</source>
<translation>Сума часток — {shares:.2f} м², що на {excess:.2f} м² більше за площу ділянки ({whole:.2f} м²). Зменште їх або не вказуйте останню: тоді їй дістанеться залишок.</translation>
</message>
<message>
<source>With the roads between them, the shares need at least {excess:.2f} m² more than the parcel's {whole:.2f} m². Reduce the shares or the width of the road.</source>
<translation>Разом із дорогами частки перевищують площу ділянки ({whole:.2f} м²) щонайменше на {excess:.2f} м². Зменште частки або ширину дороги.</translation>
</message>
<message>
<source>Roads {road:g} m wide leave no way to cut {count} parts. Take a narrower road, fewer shares or another direction.</source>
<translation>З дорогами завширшки {road:g} м не вдається виділити нові ділянки ({count}). Візьміть вужчу дорогу, менше часток або інший напрямок.</translation>
</message>
<message>
<source>The semimajor axis is {value}; give a positive length in metres.</source>
<translation>Задано велику піввісь {value}; вкажіть додатну довжину в метрах.</translation>
</message>
<message>
<source>The flattening is {value}; it must be from 0 to 1/150. Give the flattening itself, such as 1/298.3, and not its inverse.</source>
<translation>Задано стиснення {value}; воно має бути від 0 до 1/150. Вкажіть саме стиснення, наприклад 1/298,3, а не обернене до нього число.</translation>
</message>
<message>
<source>No triangle has these angles: they add up to {total}. Check them for a slip.</source>
<translation>Трикутника з такими кутами не існує: їхня сума {total}. Перевірте, чи немає описки.</translation>
</message>
<message>
<source>No triangle has these angles: one of its corners would be 0° or less. Check them for a slip.</source>
<translation>Трикутника з такими кутами не існує: один із кутів вийшов би нульовим або від’ємним. Перевірте, чи немає описки.</translation>
</message>
<message>
<source>Give one side with two or three angles, or three sides alone. Given: sides {sides}, angles {angles}.</source>
<translation>Задайте одну сторону з двома чи трьома кутами або лише три сторони. Задано сторін: {sides}, кутів: {angles}.</translation>
</message>
<message>
<source>An angle is {value:g}°; it must be between 0° and 180°.</source>
<translation>Задано кут {value:g}°; він має бути між 0° і 180°.</translation>
</message>
<message>
<source>A side is {value:g}; give a positive length in metres.</source>
<translation>Задано сторону {value:g}; вкажіть додатну довжину в метрах.</translation>
</message>
<message>
<source>No triangle has these sides: {value:.10g} m is not less than the other two together.</source>
<translation>Трикутника з такими сторонами не існує: {value:.10g} м не менше за суму двох інших.</translation>
</message>
<message>
<source>The triangle is too flat for this method to find its angles from three sides. Choose Legendre's theorem.</source>
<translation>Трикутник надто витягнутий, щоб цим способом знайти його кути за трьома сторонами. Виберіть теорему Лежандра.</translation>
</message>
<message>
<source>A side of {value:.0f} km is too long for these methods; the limit is 1000 km.</source>
<translation>Сторона {value:.0f} км задовга для цих способів; дозволено до 1000 км.</translation>
</message>
<message>
<source>The cell must be a positive length, and the margin from 0 to 1000 km.</source>
<translation>Комірка растра повинна мати додатний розмір, а запас за крайніми реперами має бути від 0 до 1000 км.</translation>
</message>
<message>
<source>Cells of {cell:g} m make a grid of {rows} × {columns}; the limit is 100 million cells. Take larger cells.</source>
<translation>Комірки по {cell:g} м дають растр {rows} × {columns}; дозволено до 100 мільйонів комірок. Візьміть більші комірки.</translation>
</message>
<message>
<source>The grid would reach a pole, which a grid in degrees cannot do.</source>
<translation>Растр сягнув би полюса, а для растра в градусах це неможливо.</translation>
</message>
<message>
<source>{count} patches of degree {degree} have over {limit} coefficients. Take fewer.</source>
<translation>Поліноми {degree}-го степеня для всіх частин ({count}) мають понад {limit} коефіцієнтів. Візьміть менше частин.</translation>
</message>
<message>
<source>Patch {name} has too few points and neighbours to fix degree {degree}. Merge it with another, or take a lower degree.</source>
<translation>Частина {name} має замало точок і сусідніх частин для полінома {degree}-го степеня. Об’єднайте її з іншою або візьміть нижчий степінь.</translation>
</message>
<message>
<source>The patches are empty, or lie far from the points.</source>
<translation>Полігони частин порожні або лежать далеко від точок.</translation>
</message>
<message>
<source>A surface needs at least 3 points with heights, and there are {count}.</source>
<translation>Для поверхні потрібно щонайменше 3 точки з висотами, а є {count}.</translation>
</message>
<message>
<source>The points spread over more than 60° of longitude, too far for a local geoid.</source>
<translation>Точки охоплюють понад 60° довготи, забагато для локального квазігеоїда.</translation>
</message>
<message>
<source>A surface needs points at 3 different places or more. Places here: {count}.</source>
<translation>Для поверхні потрібно щонайменше 3 пункти в різних місцях, а є {count}.</translation>
</message>
<message>
<source>The points lie on one line, which fixes no surface. Add points to its side.</source>
<translation>Точки лежать на одній прямій, а це не визначає поверхні. Додайте точки збоку від неї.</translation>
</message>
<message>
<source>Degree {degree} needs at least {needed} points, and there are {count}; repeats at one place count once. Take a lower degree.</source>
<translation>Для степеня {degree} точок потрібно щонайменше {needed}, а є {count}; повторні вимірювання на одному пункті враховуються один раз. Візьміть нижчий степінь.</translation>
</message>
<message>
<source>The points lie on too few lines or curves to fix degree {degree}. Take a lower degree.</source>
<translation>Точки лежать на надто малій кількості прямих чи кривих, щоб визначити степінь {degree}. Візьміть нижчий степінь.</translation>
</message>
<message>
<source>A traverse needs at least two stations with deflections.</source>
<translation>Хід повинен мати щонайменше два пункти з відхиленнями прямовисної лінії.</translation>
</message>
<message>
<source>Degree {degree} needs {needed} stations at different places, and there are fewer.</source>
<translation>Для степеня {degree} пунктів у різних місцях потрібно {needed}, а їх менше.</translation>
</message>
<message>
<source>A spline needs from {least} to {most} points, and there are {count}; repeats at one place count once. Take a polynomial.</source>
<translation>Для сплайна потрібно від {least} до {most} точок, а є {count}; повторні вимірювання на одному пункті враховуються один раз. Візьміть поліном.</translation>
</message>
<message>
<source>Points outside every patch: {count}. Extend the patches, or leave those points out.</source>
<translation>Точок поза всіма частинами території: {count}. Розширте полігони частин або вилучіть ці точки.</translation>
</message>
<message>
<source>The count of patches along a side is {value}; it must be from 1 to 10.</source>
<translation>Для поділу на N × N частин задано N = {value}; має бути від 1 до 10.</translation>
</message>
<message>
<source>Every point needs a place, a height and a positive weight.</source>
<translation>Кожна точка повинна мати координати, висоту й додатну вагу.</translation>
</message>
<message>
<source>“{text}” is not a number. Write it as 1234.5, 1234,5 or 1 234,5.</source>
<translation>«{text}» не є числом. Запишіть його як 1234.5, 1234,5 або 1 234,5.</translation>
</message>
<message>
<source>“{text}” is a rhumb, which gives the direction of a line. Here give an angle with no quadrant.</source>
<translation>«{text}» — це румб, тобто напрямок лінії. Тут потрібен кут без назви чверті.</translation>
</message>
<message>
<source>“{text}” is not an angle. Write it as 47°50′00″, 47 50 00,0 or 47,8333.</source>
<translation>«{text}» не є кутом. Запишіть його як 47°50′00″, 47 50 00,0 або 47,8333.</translation>
</message>
<message>
<source>In “{text}” the hemisphere's letter does not suit this kind of angle.</source>
<translation>У записі «{text}» позначка півкулі не відповідає цьому видові кута.</translation>
</message>
<message>
<source>“{text}” is not a latitude: it is over 90°.</source>
<translation>«{text}» не є широтою: це понад 90°.</translation>
</message>
<message>
<source>“{text}” is not a rhumb: it is over 90°. Give a bearing with no letters.</source>
<translation>«{text}» — не румб: він більший за 90°. Дирекційний кут пишіть без літер.</translation>
</message>
<message>
<source>In “{text}” only the last part may have a fraction.</source>
<translation>У записі «{text}» дробовою може бути лише остання частина.</translation>
</message>
<message>
<source>In “{text}” give a sign or one hemisphere, not both.</source>
<translation>У записі «{text}» вкажіть або знак, або одну півкулю, але не обидва.</translation>
</message>
<message>
<source>The centre is at latitude {latitude}, longitude {longitude}; give degrees, with a latitude from −89.5 to 89.5.</source>
<translation>Задано центр на широті {latitude} і довготі {longitude}; вкажіть градуси, з широтою від −89,5 до 89,5.</translation>
</message>
<message>
<source>The two points do not fix the scales. From the centre, put one along the territory and the other across it.</source>
<translation>Ці дві точки не визначають масштабів. Відкладіть від центра одну вздовж території, а другу впоперек.</translation>
</message>
<message>
<source>Give the meridian scale on at least one parallel.</source>
<translation>Задайте масштаб уздовж меридіана хоча б на одній паралелі.</translation>
</message>
<message>
<source>The scale {scale} at latitude {latitude} is not possible. Give a latitude from −89 to 89 and a positive scale up to 100.</source>
<translation>Масштаб {scale} на широті {latitude} неможливий. Вкажіть широту від −89 до 89 і додатний масштаб до 100.</translation>
</message>
<message>
<source>A cone needs a standard parallel from 1° to 89°, north or south, and a central meridian in degrees; they are {parallel} and {meridian}.</source>
<translation>Для конуса потрібні стандартна паралель від 1° до 89° північної чи південної широти та осьовий меридіан у градусах; задано {parallel} і {meridian}.</translation>
</message>
<message>
<source>The degree is {value}; with these parallels it must be from 0 to {limit}.</source>
<translation>Задано степінь {value}; для цих паралелей він має бути від 0 до {limit}.</translation>
</message>
<message>
<source>The meridian scale falls to zero at latitude {latitude:.2f}°, which folds the map. Give scales nearer to each other, or a lower degree.</source>
<translation>Масштаб уздовж меридіана спадає до нуля на широті {latitude:.2f}°, тож проєкція стає неоднозначною. Задайте ближчі один до одного масштаби або нижчий степінь.</translation>
</message>
<message>
<source>The parallel's radius falls to zero at latitude {latitude:.2f}°, which folds the map. Lower the meridian scales, or raise the scale on the reference parallel.</source>
<translation>Радіус паралелі на карті спадає до нуля на широті {latitude:.2f}°, тож проєкція стає неоднозначною. Зменште масштаби вздовж меридіана або збільште масштаб на опорній паралелі.</translation>
</message>
<message>
<source>With these settings the map folds over the territory, or PROJ cannot invert it there. Take a lower degree, or a centre inside the territory.</source>
<translation>За цих налаштувань проєкція стає неоднозначною в межах території або PROJ не може виконати там обернене перетворення. Візьміть нижчий степінь або центр у межах території.</translation>
</message>
<message>
<source>The territory reaches {radius:.0f}° from its centre, too far for this method, whose limit is {limit}°. The harmonic cubic serves up to 15°, the other two up to 50°.</source>
<translation>Територія сягає {radius:.0f}° від свого центра, а цей спосіб придатний лише до {limit}°. Гармонічна кубічна проєкція придатна до 15°, проєкція Чебишова й комбінована — до 50°.</translation>
</message>
<message>
<source>The centre at latitude {latitude:g}, longitude {longitude:g} is far from the territory. Leave it unset to have it fitted.</source>
<translation>Центр на широті {latitude:g} і довготі {longitude:g} лежить далеко від території. Вкажіть центр у її межах або залиште його для автоматичного добору.</translation>
</message>
<message>
<source>The graticule's step is {step:g}°; it must be from 1″ to 90°.</source>
<translation>Крок картографічної сітки дорівнює {step:g}°, а має бути від 1″ до 90°.</translation>
</message>
<message>
<source>A step of {step:g}° gives {count} nodes, and the limit is {limit}. Take a larger step, or leave it empty.</source>
<translation>За кроку {step:g}° кількість вузлів становить {count}, а дозволено щонайбільше {limit}. Збільште крок або не задавайте його.</translation>
</message>
<message>
<source>The meridian scale changes too much for PROJ to invert this projection. Keep the greatest scale within about five times the least.</source>
<translation>Масштаб уздовж меридіана змінюється надто сильно, і PROJ не може виконати обернене перетворення. Найбільший масштаб має перевищувати найменший не більш ніж приблизно вп’ятеро.</translation>
</message>
<message>
<source>The elongation is {value}; it must be from 0 (circles) to 1 (lines).</source>
<translation>Задано видовженість {value}; вона має бути від 0 (кола) до 1 (прямі).</translation>
</message>
<message>
<source>The axis's azimuth is {value}; give degrees from 0 to 180.</source>
<translation>Задано азимут осі {value}; вкажіть градуси від 0 до 180.</translation>
</message>
<message>
<source>The scale at the centre is {value}; it must be from 0.5 to 2.</source>
<translation>Задано масштаб у центрі {value}; він має бути від 0,5 до 2.</translation>
</message>
<message>
<source>Give both points of true scale, or neither.</source>
<translation>Задайте обидві точки без спотворень або жодної.</translation>
</message>
<message>
<source>Two points of true scale fix the elongation and the scale at the centre. Leave those two unset.</source>
<translation>Дві точки без спотворень визначають видовженість і масштаб у центрі. Не задавайте цих двох значень.</translation>
</message>
<message>
<source>Such a standard projection cannot map the territory: that is too large or too near a pole, or the given centre is at a pole or, for a conic, on the equator. Take another kind, centre or territory.</source>
<translation>Така стандартна проєкція не може відобразити територію: та завелика чи надто близька до полюса, або заданий центр лежить біля полюса чи, для конічної, на екваторі. Виберіть інший вид, центр або територію.</translation>
</message>
<message>
<source>The territory has no area. Give at least one polygon.</source>
<translation>Територія не має площі. Задайте хоча б один полігон.</translation>
</message>
<message>
<source>That takes {count} sheets of {scale}; the limit is {limit}. Choose a smaller area or a smaller scale.</source>
<translation>Аркушів масштабу {scale} знадобилося б {count}; дозволено до {limit}. Виберіть меншу територію або дрібніший масштаб.</translation>
</message>
<message>
<source>“{name}” is not a sheet's name: {reason}.</source>
<translation>«{name}» не є номенклатурою аркуша: {reason}.</translation>
</message>
<message>
<source>“{name}” has a Latin B, so it is either {first} or {second}. Type the Cyrillic letter, or say which alphabet the names use.</source>
<translation>«{name}» містить латинську B, тож це або {first}, або {second}. Введіть кириличну літеру або вкажіть, якою абеткою записано номенклатури.</translation>
</message>
<message>
<source>it is empty</source>
<translation>запис порожній</translation>
</message>
<message>
<source>a part is missing</source>
<translation>бракує частини</translation>
</message>
<message>
<source>the row “{part}” is not a Latin letter from A to V</source>
<translation>ряд «{part}» не є латинською літерою від A до V</translation>
</message>
<message>
<source>the polar cap has no part “{part}”</source>
<translation>полярний аркуш не має частини «{part}»</translation>
</message>
<message>
<source>it is marked both as northern and as southern</source>
<translation>аркуш позначено водночас як північний і як південний</translation>
</message>
<message>
<source>“{part}” does not continue the name</source>
<translation>«{part}» не може продовжувати номенклатуру</translation>
</message>
<message>
<source>its brackets do not match</source>
<translation>дужки непарні</translation>
</message>
<message>
<source>it is too long</source>
<translation>запис задовгий</translation>
</message>
<message>
<source>with the hemisphere first, “{part}” usually means a sheet of 1:250 000, and that series is not known here; for the sheet of 1:100 000 write {padded}</source>
<translation>коли першою вказано півкулю, «{part}» зазвичай означає аркуш масштабу 1:250 000, а цей масштаб не підтримується; для аркуша масштабу 1:100 000 напишіть {padded}</translation>
</message>
<message>
<source>the column “{part}” is not from 1 to 60</source>
<translation>колона «{part}» не є числом від 1 до 60</translation>
</message>
<message>
<source>“{part}” follows a sheet of {scale}, which is not cut</source>
<translation>«{part}» стоїть після аркуша масштабу {scale}, який далі не ділиться</translation>
</message>
<message>
<source>the part “{part}” is not one of {choices}</source>
<translation>частина «{part}» не є однією з таких: {choices}</translation>
</message>
<message>
<source>it joins sheets of different scales, {first} and {second}</source>
<translation>у ній об’єднано аркуші різних масштабів: {first} і {second}</translation>
</message>
<message>
<source>these sheets are not published as one; the sheet there is {name}</source>
<translation>ці аркуші не видаються разом; там лежить аркуш {name}</translation>
</message>
<message>
<source>There are no sheets at the scale {value}. Give one of these denominators: {scales}.</source>
<translation>Аркушів масштабу {value} немає. Вкажіть один із цих знаменників: {scales}.</translation>
</message>
<message>
<source>Latitude {latitude} and longitude {longitude} are not a place on the globe.</source>
<translation>Широта {latitude} і довгота {longitude} не визначають місця на земній кулі.</translation>
</message>
<message>
<source>Sheets of {finer} do not tile a sheet of {own}.</source>
<translation>Аркуш масштабу {own} не ділиться на аркуші масштабу {finer}.</translation>
</message>
<message>
<source>Most numbered sheets are not squares of 4000, 2000, 1000, 500 or 250 m along the axes: a typical one spans {height:.6g} m north and {width:.6g} m east, and covers {area:.0f} m². Check the layer, and choose the system in which the sheets were laid out.</source>
<translation>Більшість пронумерованих планшетів не є квадратами зі стороною 4000, 2000, 1000, 500 або 250 м уздовж осей: типовий має {height:.6g} м на північ і {width:.6g} м на схід, а його площа — {area:.0f} м². Перевірте шар і виберіть систему, у якій виконано розграфлення.</translation>
</message>
<message>
<source>The numbered sheets do not lie on one grid: only {count} of {total} are within {allowed:g} m of it. Choose the system in which they were laid out, or keep the sheets of one layout.</source>
<translation>Пронумеровані планшети не лежать на одній сітці: лише {count} із {total} відхиляються від неї не більш ніж на {allowed:g} м. Виберіть систему, у якій виконано розграфлення, або лишіть планшети одного розграфлення.</translation>
</message>
<message>
<source>The sheets {first} and {second} are the same square. Remove one, or filter it out.</source>
<translation>Планшети {first} і {second} — це той самий квадрат. Вилучіть або відфільтруйте один із них.</translation>
</message>
<message>
<source>Two sheets have the number {name}: their north-west corners are at X {north:.0f}, Y {east:.0f} and at X {other_north:.0f}, Y {other_east:.0f}. Correct one, or choose another field.</source>
<translation>Два планшети мають номер {name}: їхні північно-західні кути — X {north:.0f}, Y {east:.0f} та X {other_north:.0f}, Y {other_east:.0f}. Виправте один із них або виберіть інше поле.</translation>
</message>
<message>
<source>Sheets of {scale} are not cut from the numbered sheets, which are of {own}, so they have no names. Choose one of these scales: {scales}.</source>
<translation>Планшети масштабу {scale} не утворюються поділом пронумерованих планшетів масштабу {own}, тому не мають номенклатур. Виберіть один із цих масштабів: {scales}.</translation>
</message>
<message>
<source>X (north) {north:.9g}, Y (east) {east:.9g} cannot be the corner of a sheet. Give it in metres.</source>
<translation>X (північ) {north:.9g}, Y (схід) {east:.9g} не може бути кутом планшета. Задайте його в метрах.</translation>
</message>
<message>
<source>A layout cannot have {count} columns or rows. Give from 1 to {most}.</source>
<translation>Кількість стовпців або рядів розграфлення не може дорівнювати {count}. Задайте від 1 до {most}.</translation>
</message>
<message>
<source>“{name}” is either {first} or {second}. Type the one that you mean.</source>
<translation>«{name}» — це або {first}, або {second}. Введіть ту номенклатуру, яку маєте на увазі.</translation>
</message>
<message>
<source>a comma does not separate names; write each in full, as in 4-А; 4-Б</source>
<translation>кома не розділяє номенклатури; пишіть кожну повністю, наприклад 4-А; 4-Б</translation>
</message>
<message>
<source>the layout has no sheet of this number</source>
<translation>у розграфленні немає планшета з таким номером</translation>
</message>
<message>
<source>“{part}” is not the layout's prefix</source>
<translation>«{part}» не є префіксом цього розграфлення</translation>
</message>
<message>
<source>it is either sheet {number} after the prefix {prefix}, which the layout does not have, or a part of sheet {sheet} that lacks its letter</source>
<translation>це або планшет {number} із префіксом {prefix}, якого розграфлення не має, або частина планшета {sheet} із пропущеною літерою</translation>
</message>
<message>
<source>A sheet's number cannot have {digits} digits. Give up to {most}, or leave it empty.</source>
<translation>Кількість цифр у номері планшета не може дорівнювати {digits}. Задайте не більше {most} або лишіть порожньою.</translation>
</message>
<message>
<source>The prefix “{prefix}” has a semicolon, which separates names in a list. Remove it.</source>
<translation>Префікс «{prefix}» містить крапку з комою, яка розділяє номенклатури в списку. Вилучіть її.</translation>
</message>
<message>
<source>The fit needs at least {needed} different common points, and there are {count}.</source>
<translation>Різних спільних пунктів потрібно щонайменше {needed}, а є {count}.</translation>
</message>
<message>
<source>The common points lie on one line. Add one to its side, or take the similarity.</source>
<translation>Спільні пункти лежать на одній прямій. Додайте пункт збоку від неї або виберіть перетворення Гельмерта.</translation>
</message>
<message>
<source>A field takes up to {limit} common points, and there are {count}. Make one for each part of the territory.</source>
<translation>Поле трансформації будується щонайбільше за {limit} спільними пунктами, а їх {count}. Побудуйте окреме поле для кожної частини території.</translation>
</message>
<message>
<source>There is no zone {number}: {width:g}° zones are numbered from 1 to {count}.</source>
<translation>Зони {number} немає: {width:g}° зони нумеруються від 1 до {count}.</translation>
</message>
<message>
<source>Zones and coordinates</source>
<translation>Зони та координати</translation>
</message>
<message>
<source>Projections</source>
<translation>Проєкції</translation>
</message>
<message>
<source>Files and statements</source>
<translation>Файли та відомості</translation>
</message>
<message>
<source>Computations on the ellipsoid</source>
<translation>Обчислення на еліпсоїді</translation>
</message>
<message>
<source>Cancelled. The incomplete results are discarded.</source>
<translation>Скасовано. Неповні результати не збережено.</translation>
</message>
<message>
<source>The corners are numbered anew: the list of their positions is cut, as by a Shapefile, or damaged. To take the names in the order of the vertices, choose their field.</source>
<translation>Точки пронумеровано заново: список їхніх координат обрізано (так робить Shapefile) або пошкоджено. Щоб узяти назви в порядку вершин, виберіть їхнє поле.</translation>
</message>
<message>
<source>The corners are numbered anew: the parcel has been edited or moved since it was written to a format with no room for their positions. To take the names in the order of the vertices, choose their field.</source>
<translation>Точки пронумеровано заново: ділянку відредаговано або пересунуто після запису у формат, де немає місця для їхніх координат. Щоб узяти назви в порядку вершин, виберіть їхнє поле.</translation>
</message>
<message>
<source>The corners are numbered anew: none lies where its name was recorded, as after a move or a reprojection by another tool. To take the names in the order of the vertices, choose their field.</source>
<translation>Точки пронумеровано заново: жодна не лежить там, де записано її назву, як буває після пересування чи перерахунку іншим інструментом. Щоб узяти назви в порядку вершин, виберіть їхнє поле.</translation>
</message>
<message>
<source>The corners are numbered anew: the list of names was edited, and it is not clear which vertex each one means. To take the names in the order of the vertices, choose their field.</source>
<translation>Точки пронумеровано заново: список назв змінено, і неясно, якої вершини стосується кожна. Щоб узяти назви в порядку вершин, виберіть їхнє поле.</translation>
</message>
<message>
<source>The corners are numbered anew: a Shapefile may have cut the list of names.</source>
<translation>Поворотні точки пронумеровано заново: Shapefile міг обрізати перелік назв.</translation>
</message>
<message>
<source>The corners are numbered anew: a Shapefile may have turned the rings round. To print the names as they are, choose their field.</source>
<translation>Поворотні точки пронумеровано заново: Shapefile міг змінити напрямок обходу контурів. Щоб надрукувати назви як є, виберіть їхнє поле.</translation>
</message>
<message>
<source>The corners are numbered anew: an edit has changed the vertices' order.</source>
<translation>Поворотні точки пронумеровано заново: редагування змінило порядок вершин.</translation>
</message>
<message>
<source>The corners are numbered anew: a parcel next to it has the same names and attributes, as after a split.</source>
<translation>Поворотні точки пронумеровано заново: сусідня ділянка має ті самі назви точок і атрибути, як буває після поділу.</translation>
</message>
<message>
<source>The corners are numbered anew: there are not as many names as vertices.</source>
<translation>Поворотні точки пронумеровано заново: кількість назв не збігається з кількістю вершин.</translation>
</message>
<message>
<source>The corners are numbered anew: the names do not fit the arcs.</source>
<translation>Поворотні точки пронумеровано заново: назви не узгоджуються з дугами.</translation>
</message>
<message>
<source>A semicolon inside a point's name becomes a comma.</source>
<translation>Крапку з комою в назві точки замінено комою.</translation>
</message>
<message>
<source>This format cannot keep the positions of all corners, so their names will not survive an edit. A GeoPackage keeps them.</source>
<translation>Цей формат не може зберегти координати всіх точок, тож їхні назви не збережуться після редагування. GeoPackage їх зберігає.</translation>
</message>
<message>
<source>A Shapefile may turn rings round, and then the names in corners no longer follow the vertices. A GeoPackage keeps their order.</source>
<translation>Shapefile може змінити напрямок обходу контурів, і тоді назви в полі corners не відповідатимуть вершинам. GeoPackage зберігає їхній порядок.</translation>
</message>
<message>
<source>Field with the corners' names</source>
<translation>Поле з назвами точок межі</translation>
</message>
<message>
<source>Names in the order of the vertices, between semicolons. Left empty, the names that Spheroid has recorded are used.</source>
<translation>Назви в порядку вершин, через крапку з комою. Якщо не задано, беруться назви, які записав Spheroid.</translation>
</message>
<message>
<source>The names of corners are taken from a Shapefile, which may have turned the rings round. Check them on the plan.</source>
<translation>Назви поворотних точок узято з Shapefile, який міг змінити напрямок обходу контурів. Перевірте їх на плані.</translation>
</message>
<message>
<source>The names of corners have no recorded positions, and are taken in the order of the vertices. If the parcel has been edited, check them on the plan.</source>
<translation>Для назв точок не записано координат, тому назви взято в порядку вершин. Якщо ділянку редагували, перевірте їх на плані.</translation>
</message>
<message>
<source>The names of corners do not match their recorded positions, and are taken in the order of the vertices. Check them on the plan.</source>
<translation>Назви точок не відповідають записаним координатам, тому їх узято в порядку вершин. Перевірте їх на плані.</translation>
</message>
<message>
<source>Corners that an edit or a merge has added or moved have new names, which are not stored: another edit may change them.</source>
<translation>Точки, додані або пересунуті під час редагування чи об’єднання, отримали нові назви, яких ніде не збережено: наступне редагування може їх змінити.</translation>
</message>
<message>
<source>n{number}</source>
<translation>н{number}</translation>
</message>
<message>
<source>X (south)</source>
<translation>X (південь)</translation>
</message>
<message>
<source>Y (west)</source>
<translation>Y (захід)</translation>
</message>
<message>
<source>The axes of this system are {x} and {y}. Directions are still counted clockwise from grid north.</source>
<translation>Осі цієї системи — {x} і {y}. Напрями, як і скрізь, відлічено за ходом годинникової стрілки від півночі сітки.</translation>
</message>
<message>
<source>; or </source>
<translation>; або </translation>
</message>
<message>
<source>Coordinates such as {x_axis} {x:.9g}, {y_axis} {y:.9g} do not fit {crs}</source>
<translation>Координати на зразок {x_axis} {x:.9g}; {y_axis} {y:.9g} не відповідають системі {crs}</translation>
</message>
<message>
<source>{finding}. Assign the system that they are really in.</source>
<translation>{finding}. Призначте систему, в якій їх насправді задано.</translation>
</message>
<message>
<source>Check the coordinate system. It may be that {mistake}.</source>
<translation>Перевірте систему координат. Можливо, {mistake}.</translation>
</message>
<message>
<source>{finding}: it seems that {mistake}. {remedy} If they are right as they are, tick “Trust the coordinate system” under the advanced parameters.</source>
<translation>{finding}: схоже, що {mistake}. {remedy} Якщо координати правильні, позначте «Не перевіряти координати на типові помилки» в додаткових параметрах (Advanced Parameters).</translation>
</message>
<message>
<source>Run “Repair coordinates”, or assign the right system.</source>
<translation>Запустіть «Виправити координати» або призначте правильну систему.</translation>
</message>
<message>
<source>In {crs} these coordinates are possible in either order, so a swap of X and Y cannot be ruled out. Check their place on a map.</source>
<translation>У системі {crs} ці координати можливі в обох порядках, тож перестановки X та Y виключити не можна. Перевірте їхнє положення на карті.</translation>
</message>
<message>
<source>No result: it seems that {mistake}.</source>
<translation>Немає результату: схоже, що {mistake}.</translation>
</message>
<message>
<source>Check the coordinates: it may be that {mistake}.</source>
<translation>Перевірте координати: можливо, {mistake}.</translation>
</message>
<message>
<source>No result: these cannot be coordinates in {crs}.</source>
<translation>Немає результату: таких координат у системі {crs} не буває.</translation>
</message>
<message>
<source>The geometry is empty.</source>
<translation>Геометрія порожня.</translation>
</message>
<message>
<source>A coordinate is not a number.</source>
<translation>Координата не є числом.</translation>
</message>
<message>
<source>The coordinate system {crs} is geocentric: its X, Y and Z are measured from the Earth's centre. Use plane coordinates, or latitudes and longitudes.</source>
<translation>Система координат {crs} геоцентрична: її X, Y і Z відлічено від центра Землі. Використайте плоскі координати або широти й довготи.</translation>
</message>
<message>
<source>The coordinate system {crs} is neither geographic nor projected, so it does not say where on the ellipsoid a point lies. Assign the true system or reproject.</source>
<translation>Система координат {crs} не є ні географічною, ні системою плоских прямокутних координат, тож не визначає місця точки на еліпсоїді. Призначте справжню систему або перерахуйте дані.</translation>
</message>
<message>
<source>The layer has no coordinate system. Assign the one that its coordinates are in (Layer Properties ▸ Source) and run again.</source>
<translation>Шар не має системи координат. Призначте ту, в якій задано його координати (Властивості шару ▸ Джерело), і запустіть ще раз.</translation>
</message>
<message>
<source>PROJ {version}, which this QGIS uses, does not have EPSG:{code}. Install a QGIS with a later PROJ, or check that PROJ finds its database.</source>
<translation>У PROJ {version}, який використовує ця збірка QGIS, немає EPSG:{code}. Встановіть QGIS із новішим PROJ або перевірте, чи знаходить PROJ свою базу даних.</translation>
</message>
<message>
<source>a custom system</source>
<translation>користувацька система</translation>
</message>
<message>
<source>The projection “{projection}” of the system {crs} is not one that QGIS can compute. Assign the system that the coordinates are really in, or choose another.</source>
<translation>QGIS не вміє обчислювати проєкцію «{projection}» системи {crs}. Призначте систему, у якій насправді задано координати, або виберіть іншу.</translation>
</message>
<message>
<source>{name} at epoch {epoch}</source>
<translation>{name} на епоху {epoch}</translation>
</message>
<message>
<source>{name}, accuracy not known</source>
<translation>{name}, точність невідома</translation>
</message>
<message>
<source>{name}, exact at that epoch</source>
<translation>{name}, на цю епоху без похибки</translation>
</message>
<message>
<source>{name}, accuracy {accuracy:g} m</source>
<translation>{name}, точність {accuracy:g} м</translation>
</message>
<message>
<source>a sphere of radius {radius} m</source>
<translation>сфера радіусом {radius} м</translation>
</message>
<message>
<source>{name}, a = {axis} m, 1/f = {inverse}</source>
<translation>{name}, a = {axis} м, 1/f = {inverse}</translation>
</message>
<message>
<source>Krassowsky 1940</source>
<translation>Красовського 1940 року</translation>
</message>
<message>
<source>with no name</source>
<translation>без назви</translation>
</message>
<message>
<source>The field “{name}” is for a coordinate system that this QGIS does not know.</source>
<translation>Поле «{name}» створено для системи координат, якої ця версія QGIS не знає.</translation>
</message>
<message>
<source>an unnamed datum</source>
<translation>система без назви</translation>
</message>
<message>
<source>The grid file “{names}” is not found. Check its path, and put one with spaces in double quotes. {remedy}</source>
<translation>Файл сітки «{names}» не знайдено. Перевірте шлях; шлях із пробілами візьміть у прямі подвійні лапки. {remedy}</translation>
</message>
<message>
<source>Get a published grid from cdn.proj.org or from its agency, put it into “{folder}”, and restart QGIS.</source>
<translation>Опубліковану сітку візьміть на cdn.proj.org або в установи, що її видала, покладіть у теку «{folder}» і перезапустіть QGIS.</translation>
</message>
<message>
<source>{x} and {y} are swapped</source>
<translation>{x} і {y} переставлено</translation>
</message>
<message>
<source>Y (east) has no zone prefix</source>
<translation>перед Y (схід) немає номера зони</translation>
</message>
<message>
<source>Y (east) has the prefix of another zone, {crs}</source>
<translation>перед Y (схід) стоїть номер іншої зони, {crs}</translation>
</message>
<message>
<source>the coordinates are degrees, but the system is in metres</source>
<translation>координати задано в градусах, а систему — в метрах</translation>
</message>
<message>
<source>the coordinates are metres, but the system is in degrees</source>
<translation>координати задано в метрах, а систему — в градусах</translation>
</message>
<message>
<source>{mistake}, and X and Y are swapped</source>
<translation>{mistake}, а X та Y переставлено</translation>
</message>
<message>
<source>PROJ cannot read this coordinate system: {crs}</source>
<translation>PROJ не може прочитати цю систему координат: {crs}</translation>
</message>
<message>
<source>“{crs}” is not a coordinate system. Write it as 'EPSG:…', with its code.</source>
<translation>«{crs}» не є системою координат. Запишіть її як 'EPSG:…' з її кодом.</translation>
</message>
<message>
<source>PROJ knows no way from {source} to {target}.</source>
<translation>PROJ не знає переходу від {source} до {target}.</translation>
</message>
<message>
<source>{operation} is not an available operation from {source} to {target}. These are: {others}.</source>
<translation>Серед доступних переходів від {source} до {target} немає {operation}. Доступні такі: {others}.</translation>
</message>
<message>
<source>The operation “{operation}” does not lead from {source} to {target} here. The data may lie outside “{grids}”. Give that file as the transformation field instead.</source>
<translation>Перехід «{operation}» тут не веде від {source} до {target}. Можливо, дані лежать поза «{grids}». Вкажіть цей файл як поле трансформації.</translation>
</message>
<message>
<source>The operation “{operation}” does not lead from {source} to {target}. Give an EPSG code, seven parameters, or a PROJ pipeline between these systems with east before north.</source>
<translation>Перехід «{operation}» не веде від {source} до {target}. Вкажіть код EPSG, сім параметрів або рядок PROJ (pipeline) між цими системами з порядком осей Y, X.</translation>
</message>
<message>
<source>transformation field “{name}”, stated accuracy {error:.3f} m or better</source>
<translation>поле трансформації «{name}», заявлена точність не гірша за {error:.3f} м</translation>
</message>
<message>
<source>transformation field “{name}”, accuracy not stated in a known unit ({value:.3g} metres or seconds of arc)</source>
<translation>поле трансформації «{name}», точність зазначено без одиниці ({value:.3g} метра або кутової секунди)</translation>
</message>
<message>
<source>transformation field “{name}”, accuracy not stated</source>
<translation>поле трансформації «{name}», точність не зазначено</translation>
</message>
<message>
<source>The field “{name}” leads from {old} to {new} and back.</source>
<translation>Поле «{name}» задає перехід з {old} у {new} і назад.</translation>
</message>
<message>
<source>The field “{name}” has {crs} on both sides, so nothing tells which way to apply it. Use a field between two different systems.</source>
<translation>У полі трансформації «{name}» і старою, і новою системою названо {crs}, тому невідомо, в який бік його застосувати. Скористайтеся полем між двома різними системами.</translation>
</message>
<message>
<source>{scope} These data go from {source} to {target}. Choose another system or field.</source>
<translation>{scope} Ці дані перераховуються з {source} у {target}. Виберіть іншу систему або інше поле.</translation>
</message>
<message>
<source>The field “{name}” does not say whether it leads from {source} to {target}, or the other way. Ask its maker, and rename the file to “{forward}” or to “{backward}”.</source>
<translation>У полі трансформації «{name}» не вказано, задає воно перехід з {source} у {target} чи навпаки. З’ясуйте це в його автора й перейменуйте файл відповідно на «{forward}» або «{backward}».</translation>
</message>
<message>
<source>{scope} These data go from {source} to {target}, so remove “+inv”.</source>
<translation>{scope} Ці дані переходять з {source} у {target}, тому вилучіть «+inv».</translation>
</message>
<message>
<source>PROJ does not move a known point from {source} to {target} as the field “{path}” says. If the path has “#”, “;”, “,” or “=”, rename or move the file. If not, it may be damaged, or need a later QGIS.</source>
<translation>PROJ перераховує контрольну точку з {source} у {target} не так, як задано в полі «{path}». Якщо у шляху є «#», «;», «,» або «=», перейменуйте чи перемістіть файл. Якщо ні, він може бути пошкоджений або потребувати новішої версії QGIS.</translation>
</message>
<message>
<source>The field keeps common points that do not fit the others: {names}. Near them it may err by more than its stated error.</source>
<translation>У полі залишено спільні пункти, які не узгоджуються з іншими: {names}. Поблизу них похибка може бути більшою за зазначену.</translation>
</message>
<message>
<source>This grid gives results outside its common points too, where they mean nothing. The field's .json file does not.</source>
<translation>Ця сітка дає результат і поза спільними пунктами, де він не має сенсу. Файл поля .json такого результату не дає.</translation>
</message>
<message>
<source>{scope} So its contents say, and they are followed, but its name says the opposite. Check the result on a known point.</source>
<translation>{scope} Так записано у файлі, і так його застосовано, але назва файлу вказує на протилежне. Перевірте результат на відомому пункті.</translation>
</message>
<message>
<source>{scope} It is taken to lead from {old} to {new}: check that these are the same.</source>
<translation>{scope} Прийнято, що це перехід з {old} у {new}: перевірте, чи це ті самі системи.</translation>
</message>
<message>
<source>The field “{name}” does not name the two systems that its vertices are in. Rename the file after their EPSG codes, the old one first, as in “{example}”.</source>
<translation>У полі трансформації «{name}» не названо систем, у яких задано його вершини. Перейменуйте файл за їхніми кодами EPSG, почавши зі старої, наприклад «{example}».</translation>
</message>
<message>
<source>transformation field “{name}” (common points: {count}), error not known</source>
<translation>поле трансформації «{name}» (спільних пунктів: {count}), похибка невідома</translation>
</message>
<message>
<source>transformation field “{name}” (common points: {count}), leave-one-out RMS error {error:.3f} m</source>
<translation>поле трансформації «{name}» (спільних пунктів: {count}), СКП перехресної перевірки {error:.3f} м</translation>
</message>
<message>
<source>A local system needs an ordinary plane in metres for its parent, and {crs} is not one.</source>
<translation>Вихідною для місцевої системи має бути звичайна система плоских прямокутних координат у метрах, а {crs} такою не є.</translation>
</message>
<message>
<source>QGIS does not reproduce the key of “{name}” to 0.1 mm both ways, so no system is made. Check the key and its parent system.</source>
<translation>QGIS не відтворює ключ системи «{name}» з точністю 0,1 мм в обох напрямках, тому систему не створено. Перевірте ключ і вихідну систему.</translation>
</message>
<message>
<source>Crimea</source>
<translation>Автономна Республіка Крим</translation>
</message>
<message>
<source>Vinnytsia</source>
<translation>Вінницька область</translation>
</message>
<message>
<source>Volyn</source>
<translation>Волинська область</translation>
</message>
<message>
<source>Dnipropetrovsk</source>
<translation>Дніпропетровська область</translation>
</message>
<message>
<source>Donetsk</source>
<translation>Донецька область</translation>
</message>
<message>
<source>Zhytomyr</source>
<translation>Житомирська область</translation>
</message>
<message>
<source>Zakarpattia</source>
<translation>Закарпатська область</translation>
</message>
<message>
<source>Zaporizhzhia</source>
<translation>Запорізька область</translation>
</message>
<message>
<source>Ivano-Frankivsk</source>
<translation>Івано-Франківська область</translation>
</message>
<message>
<source>Kyiv region</source>
<translation>Київська область</translation>
</message>
<message>
<source>Kirovohrad</source>
<translation>Кіровоградська область</translation>
</message>
<message>
<source>Luhansk</source>
<translation>Луганська область</translation>
</message>
<message>
<source>Lviv</source>
<translation>Львівська область</translation>
</message>
<message>
<source>Mykolaiv</source>
<translation>Миколаївська область</translation>
</message>
<message>
<source>Odessa</source>
<translation>Одеська область</translation>
</message>
<message>
<source>Poltava</source>
<translation>Полтавська область</translation>
</message>
<message>
<source>Rivne</source>
<translation>Рівненська область</translation>
</message>
<message>
<source>Sumy</source>
<translation>Сумська область</translation>
</message>
<message>
<source>Ternopil</source>
<translation>Тернопільська область</translation>
</message>
<message>
<source>Kharkiv</source>
<translation>Харківська область</translation>
</message>
<message>
<source>Kherson</source>
<translation>Херсонська область</translation>
</message>
<message>
<source>Khmelnytsky</source>
<translation>Хмельницька область</translation>
</message>
<message>
<source>Cherkasy</source>
<translation>Черкаська область</translation>
</message>
<message>
<source>Chernivtsi</source>
<translation>Чернівецька область</translation>
</message>
<message>
<source>Chernihiv</source>
<translation>Чернігівська область</translation>
</message>
<message>
<source>Kyiv city</source>
<translation>м. Київ</translation>
</message>
<message>
<source>Sevastopol</source>
<translation>м. Севастополь</translation>
</message>
<message>
<source>UCS-2000</source>
<translation>УСК-2000</translation>
</message>
<message>
<source>Pulkovo 1942</source>
<translation>СК-42</translation>
</message>
<message>
<source>UCS-2000 / LCS-{code} {region}</source>
<translation>МСК-{code} {region}</translation>
</message>
<message>
<source>UCS-2000 / Ukraine TM zone {zone}</source>
<translation>УСК-2000 3° зона {zone}</translation>
</message>
<message>
<source>Pulkovo 1942 / CS63 zone {zone}</source>
<translation>СК-63 зона {zone}</translation>
</message>
<message>
<source>Pulkovo 1942 / 3-degree Gauss-Kruger zone {zone}</source>
<translation>СК-42 3° зона {zone}</translation>
</message>
<message>
<source>{datum} / Gauss-Kruger zone {zone}</source>
<translation>{datum} зона {zone}</translation>
</message>
<message>
<source>{datum} / Gauss-Kruger CM {meridian}</source>
<translation>{datum}, осьовий меридіан {meridian}</translation>
</message>
<message>
<source>{datum} / {width}-degree Gauss-Kruger zone {zone}</source>
<translation>{datum}, {width}° зона {zone} Гаусса-Крюгера</translation>
</message>
<message>
<source>LCS-{code}</source>
<translation>МСК-{code}</translation>
</message>
<message>
<source>Inverse of {source} to {target} ({variant})</source>
<translation>з {target} до {source} (обернений, варіант {variant})</translation>
</message>
<message>
<source>{source} to {target} ({variant})</source>
<translation>з {source} до {target}, варіант {variant}</translation>
</message>
<message>
<source>Ballpark geographic offset from {source} to {target}</source>
<translation>грубий перехід з {source} до {target}</translation>
</message>
<message>
<source>These parameters move the data kilometres from where {target} has them. Give ΔX, ΔY, ΔZ in metres, then the three rotations in seconds and the scale in ppm.</source>
<translation>Ці параметри зміщують дані на кілометри від їхнього місця в {target}. Вкажіть ΔX, ΔY, ΔZ у метрах, потім три кути повороту в секундах і масштаб у мм/км.</translation>
</message>
<message>
<source>These parameters lead to WGS 84, and PROJ knows no way on from there. If they lead straight from {source} to {target}, give only the numbers and their convention.</source>
<translation>Ці параметри задають перехід у WGS 84, а подальшого переходу PROJ не знає. Якщо вони ведуть безпосередньо з {source} у {target}, вкажіть лише числа та правило знаків.</translation>
</message>
<message>
<source>shifts {shifts} m</source>
<translation>зсуви {shifts} м</translation>
</message>
<message>
<source>{shifts}, rotations {rotations}″ in the {convention} convention, scale {scale} ppm</source>
<translation>{shifts}, кути повороту {rotations}″ за правилом «{convention}», масштаб {scale} мм/км</translation>
</message>
<message>
<source>parameters from {source} to {target}: {values}</source>
<translation>параметри переходу з {source} у {target}: {values}</translation>
</message>
<message>
<source>the inverse of the {parameters}</source>
<translation>обернені {parameters}</translation>
</message>
<message>
<source>position vector</source>
<translation>вектор положення</translation>
</message>
<message>
<source>coordinate frame</source>
<translation>поворот осей</translation>
</message>
<message>
<source>The parameters land {misfit:.1f} m from the standard operation, and with the rotations' signs reversed {other:.1f} m. If they are in the other convention, add the words “{convention}”.</source>
<translation>Результат за цими параметрами відхиляється від стандартного переходу на {misfit:.1f} м, а з протилежними знаками кутів — на {other:.1f} м. Якщо кути задано за іншим правилом, допишіть слова «{convention}».</translation>
</message>
<message>
<source>The parameters land {misfit:.0f} m from the standard operation. Check their signs and order, and that they lead from {source} to {target}.</source>
<translation>Результат за цими параметрами відхиляється від стандартного переходу на {misfit:.0f} м. Перевірте їхні знаки й порядок, а також чи задають вони перехід з {source} у {target}.</translation>
</message>
<message>
<source>The parameters are taken to lead from {datum} to WGS 84. If they lead straight from {source} to {target}, the result is {distance:.2f} m off: add the word “direct”. If they do lead to WGS 84, put “Helmert=” before them.</source>
<translation>Прийнято, що параметри задають перехід з {datum} у WGS 84. Якщо вони ведуть безпосередньо з {source} у {target}, результат хибний на {distance:.2f} м: допишіть слово «безпосередньо». Якщо вони справді ведуть у WGS 84, поставте перед ними «Helmert=».</translation>
</message>
<message>
<source>The parameters are taken to lead from {source} to {target}. If they start from the other datum, the result is {distance:.2f} m off. To say which, add “forward” if they start from the data's datum, or “inverse” if from the target's.</source>
<translation>Прийнято, що параметри задають перехід з {source} у {target}. Якщо вони ведуть від іншої системи, результат хибний на {distance:.2f} м. Щоб уточнити, допишіть «прямо», якщо вони ведуть від системи даних, або «зворотно», якщо від цільової.</translation>
</message>
<message>
<source>UCS-2000, 6° zones</source>
<translation>УСК-2000, 6° зони</translation>
</message>
<message>
<source>UCS-2000, 3° zones</source>
<translation>УСК-2000, 3° зони</translation>
</message>
<message>
<source>UCS-2000, regional systems</source>
<translation>УСК-2000, місцеві системи (МСК)</translation>
</message>
<message>
<source>SK-42, 6° zones</source>
<translation>СК-42, 6° зони</translation>
</message>
<message>
<source>SK-42, 3° zones</source>
<translation>СК-42, 3° зони</translation>
</message>
<message>
<source>SK-63, region X</source>
<translation>СК-63, район X</translation>
</message>
<message>
<source>The layer's datum, 6° zones</source>
<translation>Датум шару, 6° зони</translation>
</message>
<message>
<source>The layer's datum, 3° zones</source>
<translation>Датум шару, 3° зони</translation>
</message>
<message>
<source>The layer's datum, centred on the layer</source>
<translation>Датум шару, меридіан через його центр</translation>
</message>
<message>
<source>PROJ's definition of {crs} is not Gauss-Krüger.</source>
<translation>За визначенням у PROJ система {crs} не є проєкцією Гаусса-Крюгера.</translation>
</message>
<message>
<source>“{system}” has no zone {number}: its zones are {first} to {last}.</source>
<translation>У системі «{system}» немає зони {number}: її зони — від {first} до {last}.</translation>
</message>
<message>
<source>The data lie at longitude {longitude:.2f}°, where “{system}” has no zone. Check the layer's coordinate system, or choose a system on the layer's own datum.</source>
<translation>Дані лежать на довготі {longitude:.2f}°, де система «{system}» не має зони. Перевірте систему координат шару або виберіть систему на датумі шару.</translation>
</message>
<message>
<source>No regional system has the code {number}. The codes are: {codes}.</source>
<translation>МСК з кодом {number} немає. Є такі коди: {codes}.</translation>
</message>
<message>
<source>The data fit more than one regional system. Choose the region: {regions}.</source>
<translation>Дані можуть належати до кількох МСК. Виберіть область: {regions}.</translation>
</message>
<message>
<source>The data do not fit inside any one region. Choose 6° or 3° zones, or choose the region: {regions}.</source>
<translation>Дані не вміщуються в жодну область. Виберіть 6° чи 3° зони або виберіть область: {regions}.</translation>
</message>
<message>
<source>“{system}” has no numbered zones. Leave the zone empty.</source>
<translation>Система «{system}» не має нумерованих зон. Не задавайте зону.</translation>
</message>
<message>
<source>Keeps it among the user-defined systems, from which a layer can be assigned it.</source>
<translation>Зберігає її серед користувацьких систем координат, звідки її можна призначити шару.</translation>
</message>
<message>
<source>Add to QGIS's list of systems</source>
<translation>Додати до списку систем QGIS</translation>
</message>
<message>
<source>This run gives no coordinate system, so none is added to QGIS's list.</source>
<translation>Цей запуск не дає системи координат, тому до списку QGIS нічого не додано.</translation>
</message>
<message>
<source>QGIS could not write to its database of user systems.</source>
<translation>QGIS не зміг записати у свою базу користувацьких систем координат.</translation>
</message>
<message>
<source>The list has another system of this name with a different key, and layers that were assigned it keep it. Choose the new one by its number.</source>
<translation>У списку є інша система з такою назвою, але з іншим ключем; шари, яким її призначено, залишаються в ній. Вибирайте нову за її номером.</translation>
</message>
<message>
<source>Saved as USER:{number}.</source>
<translation>Збережено як USER:{number}.</translation>
</message>
<message>
<source>It is not known which coordinate system this geometry is in: it may come from another layer. Name the system of its coordinates: crs:='EPSG:…'.</source>
<translation>Невідомо, у якій системі координат ця геометрія: вона може бути з іншого шару. Вкажіть систему її координат: crs:='EPSG:…'.</translation>
</message>
<message>
<source>Inside an aggregate over a layer in another coordinate system, QGIS's overlays look in the wrong place. Reproject that layer to the calling layer's system.</source>
<translation>В агрегаті за шаром в іншій системі координат функції накладання QGIS шукають не в тому місці. Перерахуйте той шар у систему шару, для якого обчислюється вираз.</translation>
</message>
<message>
<source>There is no layer here, so name the system of the coordinates: crs:='EPSG:…'.</source>
<translation>Тут немає шару, тому вкажіть систему координат: crs:='EPSG:…'.</translation>
</message>
<message>
<source>This geometry is not in the system named by crs:=, since an overlay reprojects features to the calling layer's system. Name that one.</source>
<translation>Ця геометрія не в тій системі, яку вказано в crs:=, бо накладання перераховує об’єкти в систему шару, для якого обчислюється вираз. Вкажіть саме її.</translation>
</message>
<message>
<source>The first argument must be a geometry, such as $geometry.</source>
<translation>Перший аргумент має бути геометрією, наприклад $geometry.</translation>
</message>
<message>
<source>optional: the geometry's coordinate system, if it is not its layer's</source>
<translation>необов’язково: система координат геометрії, якщо вона не така, як у її шару</translation>
</message>
<message>
<source>The geometry does not fit {crs}: it seems that {mistake}. Run “Repair coordinates”.</source>
<translation>Геометрія не відповідає системі {crs}: схоже, що {mistake}. Запустіть «Виправити координати».</translation>
</message>
<message>
<source>North, then east</source>
<translation>Спершу північ, потім схід</translation>
</message>
<message>
<source>East, then north</source>
<translation>Спершу схід, потім північ</translation>
</message>
<message>
<source>X is read as north.</source>
<translation>X прочитано як координату на північ.</translation>
</message>
<message>
<source>X is read as east, since the header has the titles of a GIS.</source>
<translation>X прочитано як схід, бо заголовок має назви стовпців, прийняті в ГІС.</translation>
</message>
<message>
<source>The file does not say which coordinate is north, and the first is taken for {first}. If the drawing is mirrored, set “Order of the coordinates” under the advanced parameters.</source>
<translation>У файлі не вказано, яка з координат спрямована на північ; першу прочитано як {first}. Якщо креслення дзеркальне, задайте «Порядок координат» у додаткових параметрах (Advanced Parameters).</translation>
</message>
<message>
<source>By the header, {north:.12g} is read as north and {east:.12g} as east, but their sizes suggest the opposite. If the drawing is mirrored, set “Order of the coordinates” under the advanced parameters.</source>
<translation>За заголовком {north:.12g} прочитано як координату на північ, а {east:.12g} — на схід, але за величиною чисел схоже, що навпаки. Якщо креслення дзеркальне, задайте «Порядок координат» у додаткових параметрах (Advanced Parameters).</translation>
</message>
<message>
<source>X is read as north. In {crs} either order is possible, so if the file comes from a CAD program, where X is east, set “Order of the coordinates”.</source>
<translation>X прочитано як координату на північ. У системі {crs} можливі обидва порядки, тож якщо файл із програми CAD, де X спрямовано на схід, задайте «Порядок координат».</translation>
</message>
<message>
<source>By the header's titles X would be east, as in a GIS. It is read as north, because the other order does not fit the system.</source>
<translation>За назвами стовпців X мав би означати схід, як у ГІС. Його прочитано як північ, бо інший порядок не відповідає системі.</translation>
</message>
<message>
<source>The file does not say which coordinate is X. The first is taken for {first}, because the other order does not fit the system.</source>
<translation>У файлі не вказано, яка з координат — X. Першу прочитано як {first}, бо інший порядок не відповідає системі координат.</translation>
</message>
<message>
<source>The file does not say which coordinate is north. The first is taken for {first}, because the other order does not fit the system.</source>
<translation>У файлі не вказано, яка з координат спрямована на північ. Першу прочитано як {first}, бо інший порядок не відповідає системі координат.</translation>
</message>
<message>
<source>The file does not say which coordinate is the latitude. The first point is read at latitude {latitude:.4f}°, longitude {longitude:.4f}°. If that is wrong, set “Order of the coordinates” under the advanced parameters.</source>
<translation>У файлі не вказано, яка з координат є широтою. Першу точку прочитано з широтою {latitude:.4f}° і довготою {longitude:.4f}°. Якщо це не так, задайте «Порядок координат» у додаткових параметрах (Advanced Parameters).</translation>
</message>
<message>
<source>north</source>
<translation>координату на північ</translation>
</message>
<message>
<source>east</source>
<translation>координату на схід</translation>
</message>
<message>
<source>The file does not say which coordinate is north, and in {crs} either order is possible. Set “Order of the coordinates” under the advanced parameters.</source>
<translation>У файлі не вказано, яка з координат спрямована на північ, а в системі {crs} можливі обидва порядки. Задайте «Порядок координат» у додаткових параметрах (Advanced Parameters).</translation>
</message>
<message>
<source>parcel {number}</source>
<translation>ділянка {number}</translation>
</message>
<message>
<source>Choose the field for “{label}”.</source>
<translation>Виберіть поле для параметра «{label}».</translation>
</message>
<message>
<source>No result: outside the transformation field “{name}”.</source>
<translation>Немає результату: за межами поля трансформації «{name}».</translation>
</message>
<message>
<source>No result: several parts. Run “Multipart to singleparts”.</source>
<translation>Немає результату: об’єкт має кілька частин. Скористайтеся інструментом QGIS «Розділити составні об'єкти».</translation>
</message>
<message>
<source>A side of over 180° of longitude is taken the short way, across the 180° meridian.</source>
<translation>Сторону завдовжки понад 180° довготи проведено коротшим шляхом, через меридіан 180°.</translation>
</message>
<message>
<source>No result: a kind of geometry that is not known here. Run “Segmentize” first.</source>
<translation>Немає результату: невідомий тип геометрії. Спершу замініть криві відрізками (Segmentize).</translation>
</message>
<message>
<source>The layer has no field “{name}”. Its fields are: {fields}.</source>
<translation>У шарі немає поля «{name}». Його поля: {fields}.</translation>
</message>
<message>
<source>QGIS reads the drawing's arcs as chords, which changes areas by up to {largest:.2f} m².</source>
<translation>QGIS читає дуги креслення як хорди, через що площі змінюються на величину до {largest:.2f} м².</translation>
</message>
<message>
<source>With its arcs, this area changes by {error:+.2f} m².</source>
<translation>З урахуванням дуг ця площа змінюється на {error:+.2f} м².</translation>
</message>
<message>
<source>Trust the coordinate system</source>
<translation>Не перевіряти координати на типові помилки</translation>
</message>
<message>
<source>Go on although the coordinates look like a known mistake: swapped axes, a missing or foreign zone prefix, or degrees. For data that truly lie far outside their zone.</source>
<translation>Продовжувати, навіть якщо координати схожі на відому помилку: переставлені осі, відсутній чи чужий номер зони або градуси. Для даних, що справді лежать далеко за межами своєї зони.</translation>
</message>
<message>
<source>Choose the right system, or correct the points.</source>
<translation>Виберіть правильну систему або виправте точки.</translation>
</message>
<message>
<source>{reason} Points: {count}, first: {first}.</source>
<translation>{reason} Точок: {count}, перша: {first}.</translation>
</message>
<message>
<source>QGIS reads the text of “{layer}” in the wrong encoding, as “{text}”. In the layer's properties, under Source, choose the encoding that it has, which is usually windows-1251. Or save the table as XLSX.</source>
<translation>QGIS читає текст шару «{layer}» у хибному кодуванні: «{text}». У властивостях шару на вкладці «Джерело» виберіть його справжнє кодування, зазвичай це windows-1251. Або збережіть таблицю як XLSX.</translation>
</message>
<message>
<source>QGIS has not split the columns of “{layer}” at their separator, and has left “{cell}” in one cell. Add the file with “Add Delimited Text Layer” and choose the semicolon, or whatever parts the columns. Or save the table as XLSX.</source>
<translation>QGIS не розділив стовпці таблиці «{layer}» за їхнім роздільником і залишив «{cell}» в одній клітинці. Додайте файл командою «Додати текстовий з роздільниками шар» і виберіть крапку з комою або інший знак, що розділяє стовпці. Або збережіть таблицю як XLSX.</translation>
</message>
<message>
<source>QGIS cannot open “{layer}”, since its first line has only one cell. Start the file with the titles of at least two columns, or save the table as XLSX.</source>
<translation>QGIS не може відкрити «{layer}», бо в першому рядку лише одна клітинка. Почніть файл із заголовків щонайменше двох стовпців або збережіть таблицю як XLSX.</translation>
</message>
<message>
<source>“{layer}” is in UTF-16, which Excel calls “Unicode Text”, and QGIS has not read it so. Save the table as XLSX, or as CSV in UTF-8.</source>
<translation>«{layer}» має кодування UTF-16 (в Excel — «Текст Юнікод»), а QGIS прочитав файл інакше. Збережіть таблицю як XLSX або як CSV у кодуванні UTF-8.</translation>
</message>
<message>
<source>QGIS has split the column “{title}” of “{layer}” in two at its commas, and “{value}” in line {number} with it. Save the table as XLSX, or write a decimal point.</source>
<translation>QGIS розділив стовпець «{title}» у «{layer}» надвоє по комах, а з ним і «{value}» у рядку {number}. Збережіть таблицю як XLSX або пишіть десяткову крапку.</translation>
</message>
<message>
<source>QGIS has taken Excel's line “sep=” in “{layer}” for the titles. Remove that line, or save the table as XLSX.</source>
<translation>QGIS сприйняв службовий рядок Excel «sep=» у «{layer}» як заголовки. Вилучіть цей рядок або збережіть таблицю як XLSX.</translation>
</message>
<message>
<source>Line {number} of “{layer}” has more cells than the first: a comma in a number or a name has parted it. Put such values in quotes, use semicolons between the columns, or save the table as XLSX.</source>
<translation>У рядку {number} таблиці «{layer}» більше клітинок, ніж у першому: його розділила кома в числі або назві. Візьміть такі значення в лапки, розділіть стовпці крапкою з комою або збережіть таблицю як XLSX.</translation>
</message>
<message>
<source>QGIS has taken the first row of “{layer}” for the titles of its columns, though “{title}” looks like a value. Put a row of titles in words above it.</source>
<translation>QGIS прочитав перший рядок таблиці «{layer}» як заголовки стовпців, хоча «{title}» схоже на значення. Додайте над ним рядок зі словесними заголовками.</translation>
</message>
<message>
<source>“{layer}” has no titles and is split at commas, so in “{text}” a comma may be a decimal one. Put a row of titles above it, or save the table as XLSX.</source>
<translation>Таблиця «{layer}» не має заголовків і розділена комами, тож у «{text}» кома може бути десятковою. Додайте рядок заголовків або збережіть таблицю як XLSX.</translation>
</message>
<message>
<source>No values on the ellipsoid: there is no known coordinate system.</source>
<translation>Значень на еліпсоїді немає: система координат невідома.</translation>
</message>
<message>
<source>There is no known coordinate system. The coordinates are taken for metres on a plane.</source>
<translation>Система координат невідома. Координати вважаються метрами на площині.</translation>
</message>
<message>
<source>No result: the coordinates look like degrees. Assign their system or, if they are metres, tick “Trust the coordinate system”.</source>
<translation>Немає результату: координати схожі на градуси. Призначте їхню систему або, якщо це метри, позначте «Не перевіряти координати на типові помилки».</translation>
</message>
<message>
<source>The result has no coordinate system. It gives plane areas, and “Transform by common points” moves it into a known system.</source>
<translation>Результат не має системи координат. Для нього обчислюються площі на площині, а інструмент «Трансформувати за спільними пунктами» перераховує його у відому систему.</translation>
</message>
<message>
<source>The coordinates look like degrees. If they are, choose their system.</source>
<translation>Координати схожі на градуси. Якщо це так, виберіть їхню систему.</translation>
</message>
<message>
<source>The coordinates look like those of a zone. If you know it, choose it.</source>
<translation>Координати схожі на зональні. Якщо система відома, виберіть її.</translation>
</message>
<message>
<source>Datum operation</source>
<translation>Параметри переходу</translation>
</message>
<message>
<source>An EPSG code such as EPSG:5840, three or seven parameters, or a PROJ pipeline. Parameters are read as Digitals lists them (25 -141 -78.5 0 -0.35 -0.736 0), or after “+towgs84=” with the rotations' signs reversed. Left empty, the operation set in the project is used, or else QGIS's default. The log lists the other operations.</source>
<translation>Код EPSG, наприклад EPSG:5840, три чи сім параметрів або рядок PROJ (pipeline). Параметри вводьте так, як їх подає Digitals (25 -141 -78.5 0 -0.35 -0.736 0), або після «+towgs84=» з протилежними знаками кутів. Якщо не задано, діє перехід, вибраний у проєкті, а інакше — типовий для QGIS. Інші варіанти наведено в журналі.</translation>
</message>
<message>
<source>Transformation fields</source>
<translation>Поля трансформації</translation>
</message>
<message>
<source>All files</source>
<translation>Усі файли</translation>
</message>
<message>
<source>Transformation field</source>
<translation>Поле трансформації</translation>
</message>
<message>
<source>A file from “Transform by common points”, or any NTv2 (.gsb), tinshift (.json) or PROJ's GeoTIFF grid. It is used in place of the datum operation, in either direction. A feature outside the field gets no result.</source>
<translation>Файл з інструмента «Трансформувати за спільними пунктами» або будь-який файл NTv2 (.gsb), tinshift (.json) чи сітка GeoTIFF для PROJ. Замінює параметри переходу й діє в обидва боки. Об’єкт поза полем лишається без результату.</translation>
</message>
<message>
<source>Both a transformation field and a datum operation are given. Clear one.</source>
<translation>Задано і поле трансформації, і параметри переходу між системами. Залиште щось одне.</translation>
</message>
<message>
<source>Datum operation: none, the datum stays {datum}.</source>
<translation>Перехід між системами не потрібен: дані лишаються в {datum}.</translation>
</message>
<message>
<source>The operation has the same numbers as the system's own shift to WGS 84, so latitudes and longitudes stay as they are.</source>
<translation>Цей перехід має ті самі параметри, що й заданий у системі координат перехід до WGS 84, тому широти й довготи не змінюються.</translation>
</message>
<message>
<source>The source system carries its own shift to WGS 84, so the data go through WGS 84 and may land metres from a direct operation. If it is SK-42 or SK-63, assign the EPSG system instead.</source>
<translation>Вихідна система має власні параметри переходу до WGS 84, тому дані йдуть через WGS 84 і можуть на метри розійтися з прямим переходом. Якщо це СК-42 або СК-63, призначте натомість відповідну систему EPSG.</translation>
</message>
<message>
<source>The project's transformation field cannot be used. Set it again, or remove it in Project ▸ Properties ▸ Transformations. {fault}</source>
<translation>Поле трансформації проєкту неможливо використати. Задайте його знову або вилучіть: Проект ▸ Властивості ▸ Перетворення (Transformations). {fault}</translation>
</message>
<message>
<source>The datum operation is the project's choice.</source>
<translation>Перехід між системами взято з налаштувань проєкту.</translation>
</message>
<message>
<source>The project's operation needs the grid file “{names}”, which is not found. {remedy} Or change the operation in Project ▸ Properties ▸ Transformations.</source>
<translation>Перехід, вибраний у проєкті, потребує файлу сітки «{names}», якого не знайдено. {remedy} Або змініть перехід: Проект ▸ Властивості ▸ Перетворення (Transformations).</translation>
</message>
<message>
<source>The project's operation from {source} to {target} does not work on these data; it may need a grid file. Change it in Project ▸ Properties ▸ Transformations.</source>
<translation>Заданий у проєкті перехід від {source} до {target} не працює на цих даних; можливо, бракує файлу сітки поправок. Змініть його: Проект ▸ Властивості ▸ Перетворення (Transformations).</translation>
</message>
<message>
<source>The default datum operation is good only to {accuracy:g} m. More accurate ones may apply here: {operations}. Give the code of the one for your country as the datum operation, or choose it in Project ▸ Properties ▸ Transformations.</source>
<translation>Типовий перехід між системами має точність лише {accuracy:g} м. Для цієї місцевості можуть підійти точніші: {operations}. Вкажіть як перехід код того, що призначений для вашої країни, або виберіть його: Проект ▸ Властивості ▸ Перетворення (Transformations).</translation>
</message>
<message>
<source>The data reach beyond the area that this datum operation is made for.</source>
<translation>Дані виходять за межі території, для якої призначений цей перехід між системами.</translation>
</message>
<message>
<source>These cover the data: {operations}. Give the code of the one for your country as the datum operation, or choose it in Project ▸ Properties ▸ Transformations.</source>
<translation>Для території цих даних призначені такі переходи: {operations}. Вкажіть як перехід код того, що призначений для вашої країни, або виберіть його: Проект ▸ Властивості ▸ Перетворення (Transformations).</translation>
</message>
<message>
<source>Coordinates in {frame} are taken to be of epoch {epoch}. They drift with the plate, by 2.5 cm a year in Europe. If they are of another epoch, set it where you choose their coordinate system.</source>
<translation>Прийнято, що координати в {frame} віднесено до епохи {epoch}. Вони змінюються з рухом плити, у Європі — на 2,5 см за рік. Якщо їхня епоха інша, задайте її там, де вибираєте їхню систему координат.</translation>
</message>
<message>
<source>Datum operation: {pipeline}; its accuracy is not known.</source>
<translation>Перехід між системами: {pipeline}; його точність невідома.</translation>
</message>
<message>
<source>This is a ballpark datum shift: no operation is known here between {source} and {target}, so positions may be wrong by hundreds of metres. Assign a system with a named datum, or give the operation.</source>
<translation>Це лише грубий перехід між системами: для цієї місцевості не відомо параметрів переходу між {source} і {target}, тож похибка положення може сягати сотень метрів. Призначте систему з відомим датумом (СК-42, УСК-2000, WGS 84) або задайте параметри переходу.</translation>
</message>
<message>
<source>Also possible: {operation}.</source>
<translation>Інший можливий перехід: {operation}.</translation>
</message>
<message>
<source>A better operation needs a grid file that is not installed: {operation}. The file is “{names}”. {remedy}</source>
<translation>Точніший перехід потребує файлу сітки, якого не встановлено: {operation}. Це файл «{names}». {remedy}</translation>
</message>
<message>
<source>the end of “{file}” is missing</source>
<translation>бракує кінця файлу «{file}»</translation>
</message>
<message>
<source>it had features when it was opened, and now gives none</source>
<translation>під час відкриття в ньому були об’єкти, а тепер не читається жоден</translation>
</message>
<message>
<source>The layer “{layer}” could not be read to its end: {cause}. Its file may be damaged or half copied, or its connection lost. If a second run fails too, restore it and add the layer anew.</source>
<translation>Шар «{layer}» не вдалося прочитати до кінця: {cause}. Можливо, його файл пошкоджено чи скопійовано не повністю або втрачено з’єднання. Якщо не вдасться й повторний запуск, відновіть його й додайте шар заново.</translation>
</message>
<message>
<source>Choose a system for “{label}”.</source>
<translation>Виберіть систему координат для параметра «{label}».</translation>
</message>
<message>
<source>More such warnings: {count}.</source>
<translation>Ще таких попереджень: {count}.</translation>
</message>
<message>
<source>{reason} Parcels: {count} ({names}).</source>
<translation>{reason} Ділянок: {count} ({names}).</translation>
</message>
<message>
<source>Polygons, or closed lines as in a CAD drawing, in any coordinate system or in none.</source>
<translation>Полігони або замкнені лінії (як у кресленні САПР) у будь-якій системі координат або без неї.</translation>
</message>
<message>
<source>Any system on the wanted ellipsoid. UCS-2000 and SK-42 use Krassowsky's.</source>
<translation>Будь-яка система на потрібному еліпсоїді. УСК-2000 і СК-42 використовують еліпсоїд Красовського.</translation>
</message>
<message>
<source>Ellipsoid, as a coordinate system</source>
<translation>Еліпсоїд (за системою координат)</translation>
</message>
<message>
<source>Extent</source>
<translation>Охоплення</translation>
</message>
<message>
<source>Cannot write “{path}”: {cause}</source>
<translation>Не вдається записати «{path}»: {cause}</translation>
</message>
<message>
<source>the disk is full, or takes no file so large.</source>
<translation>на диску немає місця, або він не приймає такого великого файлу.</translation>
</message>
<message>
<source>it or its folder is read-only, or it is open in QGIS or another program. Close it there, or choose another name or folder.</source>
<translation>файл чи його тека доступні лише для читання, або його відкрито в QGIS чи іншій програмі. Закрийте його там або виберіть іншу назву чи теку.</translation>
</message>
<message>
<source>there is no such folder.</source>
<translation>такої теки немає.</translation>
</message>
<message>
<source>a folder or a device has that name.</source>
<translation>таку назву має тека або пристрій.</translation>
</message>
<message>
<source>Tick it only if the point is refused as a likely mistake and you know that it is right.</source>
<translation>Позначайте, лише якщо точку відхилено як імовірно помилкову, а ви певні, що координати правильні.</translation>
</message>
<message>
<source>Take the coordinates as they are typed</source>
<translation>Узяти координати так, як їх введено</translation>
</message>
<message>
<source>With no coordinate system, type X and Y in metres.</source>
<translation>Без системи координат введіть X та Y у метрах.</translation>
</message>
<message>
<source>These look like geocentric X, Y and Z, but another form of coordinates is chosen.</source>
<translation>Це схоже на геоцентричні X, Y і Z, а вибрано інший вид координат.</translation>
</message>
<message>
<source>These are spheroidal p and q, but another form of coordinates is chosen.</source>
<translation>Це сфероїдичні p і q, а вибрано інший вид координат.</translation>
</message>
<message>
<source>These cannot be coordinates in {crs}.</source>
<translation>Це не можуть бути координати в системі {crs}.</translation>
</message>
<message>
<source>The latitude is {value:g}°, which is over 90°. It comes first.</source>
<translation>Широта дорівнює {value:g}°, тобто понад 90°. Її пишуть першою.</translation>
</message>
<message>
<source>With latitude and longitude swapped, it would lie in Ukraine.</source>
<translation>Якщо поміняти місцями широту й довготу, це місце буде в Україні.</translation>
</message>
<message>
<source>“{word}” is taken as an angle with its hemisphere. If it is the point's name, leave it out.</source>
<translation>«{word}» прочитано як кут із позначкою півкулі. Якщо це назва точки, приберіть її.</translation>
</message>
<message>
<source>It lies too far from {crs} to be projected.</source>
<translation>Це місце надто далеко від системи {crs}, щоб його спроєктувати.</translation>
</message>
<message>
<source>The point lies far from where {crs} is used. Check its digits.</source>
<translation>Точка лежить далеко від території, де застосовують систему {crs}. Перевірте цифри.</translation>
</message>
<message>
<source>The numbers are taken as metres. If they are degrees, write ° after them.</source>
<translation>Числа взято як метри. Якщо це градуси, допишіть після них знак °.</translation>
</message>
<message>
<source>In {crs} these numbers are possible in either order. The first is taken as {axis}; write X= and Y= before them to be sure.</source>
<translation>У системі {crs} ці числа можливі в будь-якому порядку. Перше взято як {axis}; для певності напишіть перед ними X= і Y=.</translation>
</message>
<message>
<source>latitude and longitude are swapped</source>
<translation>широту й довготу поміняно місцями</translation>
</message>
<message>
<source>It does not fit {crs}: it seems that {mistake}.</source>
<translation>Координати не відповідають системі {crs}: схоже, що {mistake}.</translation>
</message>
<message>
<source>Choose the system that it is in.</source>
<translation>Виберіть систему, у якій їх задано.</translation>
</message>
<message>
<source>You may mean {point}.</source>
<translation>Можливо, ви мали на увазі {point}.</translation>
</message>
<message>
<source>Or it is in a regional system or a 3° zone, whose Y has no prefix.</source>
<translation>Або їх задано в МСК чи 3° зоні, де Y не має номера зони.</translation>
</message>
<message>
<source>If it is right, tick “Take the coordinates as they are typed” under the advanced parameters.</source>
<translation>Якщо все правильно, позначте «Узяти координати так, як їх введено» в додаткових параметрах.</translation>
</message>
<message>
<source>Parcels of “{layer}” that the given ones replace, and that are no neighbours: {count} ({names}).</source>
<translation>Ділянки з «{layer}», які замінено заданими і які не є суміжниками: {count} ({names}).</translation>
</message>
<message>
<source>A shape in “{layer}” is not a polygon or a closed line, and is no neighbour.</source>
<translation>Фігура в «{layer}» не є ні полігоном, ні замкненою лінією, тож не вважається суміжником.</translation>
</message>
<message>
<source>Neighbours are named by the field {field}.</source>
<translation>Суміжників названо за полем {field}.</translation>
</message>
<message>
<source>“{layer}” and the parcels are in systems on different datums, as SK-63 and UCS-2000 are. The conversion between them may be metres out, so the gaps and overlaps may be false, and neighbours missed. First convert one of them with a transformation field, or by common points.</source>
<translation>«{layer}» і ділянки задано в системах із різними датумами (геодезичною основою), як-от СК-63 та УСК-2000. Похибка перерахунку між ними може сягати метрів, тому розриви й накладання можуть бути хибними, а суміжники — пропущеними. Спершу перерахуйте ділянки або суміжників за полем трансформації чи трансформуйте їх за спільними пунктами.</translation>
</message>
<message>
<source>More parcels, in any coordinate system. All are used, whatever is selected.</source>
<translation>Інші ділянки в будь-якій системі координат. Враховуються всі, незалежно від того, які вибрано.</translation>
</message>
<message>
<source>Neighbouring parcels</source>
<translation>Суміжні ділянки</translation>
</message>
<message>
<source>Field with the neighbour's name</source>
<translation>Поле з назвою суміжної ділянки</translation>
</message>
<message>
<source>a parcel with no name</source>
<translation>ділянка без назви</translation>
</message>
<message>
<source>Projected into the zone from {crs}, on the same datum.</source>
<translation>Перераховано в зону із системи {crs} без зміни геодезичної системи координат.</translation>
</message>
<message>
<source>Arcs are drawn anew through their points in the zone, which changes the area.</source>
<translation>Дуги заново проведено через їхні точки в зоні, через що змінюється площа.</translation>
</message>
<message>
<source>each name with its position, by which it stays on its corner</source>
<translation>кожна назва з її координатами, завдяки яким вона лишається на своїй точці</translation>
</message>
<message>
<source>Positions of the corners</source>
<translation>Координати поворотних точок</translation>
</message>
<message>
<source>These JSON fields are written as text: {fields}.</source>
<translation>Ці поля JSON записано як текст: {fields}.</translation>
</message>
<message>
<source>Other features have heights and these have none, so their Z is written as 0.</source>
<translation>Інші об’єкти мають висоти, а ці — ні, тому їм записано Z = 0.</translation>
</message>
<message>
<source>Texts that a spreadsheet would run as formulas are marked as text: “{text}” is written as “{cell}”.</source>
<translation>Тексти, які електронна таблиця виконала б як формули, позначено як текст: «{text}» записано як «{cell}».</translation>
</message>
<message>
<source>Geometry of another kind than the layer's, such as a point among polygons, is left out; the attributes are written. A GeoPackage keeps it.</source>
<translation>Геометрію іншого типу, ніж у шару (наприклад, точку серед полігонів), не записано; атрибути збережено. GeoPackage зберігає і її.</translation>
</message>
<message>
<source>A Shapefile cannot hold this coordinate system, and QGIS will not say so. Save layers in it to a GeoPackage.</source>
<translation>Shapefile не може зберегти цю систему координат, і QGIS про це не попередить. Зберігайте шари в ній у GeoPackage.</translation>
</message>
<message>
<source>The PDF is opened in its viewer. It is a temporary file: save it to keep it.</source>
<translation>PDF відкрито у програмі перегляду. Це тимчасовий файл: збережіть його, щоб не втратити.</translation>
</message>
<message>
<source>No program opens the PDF. It is here until QGIS is closed: {path}</source>
<translation>Немає програми, що відкриває PDF. До закриття QGIS файл лежить тут: {path}</translation>
</message>
<message>
<source>“{path}” is in the encoding {encoding}. Choose it whenever you add this file to QGIS.</source>
<translation>Файл «{path}» записано в кодуванні {encoding}. Вибирайте його щоразу, коли додаєте цей файл до QGIS.</translation>
</message>
<message>
<source>“{path}” could not be written. Check that the disk has room. If the format is to blame, write to a new GeoPackage. The cause given: {cause}.</source>
<translation>Не вдалося записати «{path}». Перевірте, чи є місце на диску. Якщо річ у форматі, запишіть у новий GeoPackage. Названа причина: {cause}.</translation>
</message>
<message>
<source>“{path}” is written in UTF-8, since the code page {encoding} lacks “{character}”.</source>
<translation>«{path}» записано в UTF-8, бо в кодовій сторінці {encoding} немає «{character}».</translation>
</message>
<message>
<source>“{path}” is in the encoding {encoding}, which lacks characters of some texts. They are written as “?”.</source>
<translation>«{path}» має кодування {encoding}, у якому немає деяких символів із текстів. Їх записано як «?».</translation>
</message>
<message>
<source>Two outputs, “{first}” and “{second}”, would be written to “{path}”. Give each its own file or table.</source>
<translation>Два результати, «{first}» і «{second}», було б записано в «{path}». Задайте для кожного окремий файл або таблицю.</translation>
</message>
<message>
<source>“{label}” would overwrite the table “{table}”, which this run may read: it cannot be known which of the database's tables an input is made of. Name a new table.</source>
<translation>Результат «{label}» замінив би таблицю «{table}», яку може читати цей інструмент: не вдається з’ясувати, з яких таблиць бази даних складається вхідний шар. Укажіть нову таблицю.</translation>
</message>
<message>
<source>“{label}” would overwrite the input “{path}”, which this run reads. Choose another file or table.</source>
<translation>Результат «{label}» замінив би вхідні дані «{path}», які читає цей інструмент. Виберіть інший файл або таблицю.</translation>
</message>
<message>
<source>QGIS cannot write to “{path}”. For a table in a GeoPackage, choose “Save to GeoPackage…”, or write {example}</source>
<translation>QGIS не може записати в «{path}». Щоб отримати таблицю в GeoPackage, виберіть «Зберегти у GeoPackage…» або напишіть {example}</translation>
</message>
<message>
<source>“{path}” would be a table with no geometry. Save it as .gpkg, .xlsx or .csv.</source>
<translation>«{path}» буде таблицею без геометрії. Збережіть її як .gpkg, .xlsx або .csv.</translation>
</message>
<message>
<source>No font on this computer has Cyrillic letters, so the PDF cannot be written. Install one, such as DejaVu Sans, or ask for the HTML instead.</source>
<translation>На цьому комп’ютері немає шрифту з кирилицею, тому PDF створити неможливо. Установіть такий шрифт, наприклад DejaVu Sans, або збережіть відомості в HTML.</translation>
</message>
<message>
<source>Page {number} of {count}</source>
<translation>Сторінка {number} з {count}</translation>
</message>
<message>
<source>No font has these characters, so the PDF lacks them: {text}</source>
<translation>Цих символів немає в жодному шрифті, тому в PDF їх не видно: {text}</translation>
</message>
<message>
<source>yes</source>
<translation>так</translation>
</message>
<message>
<source>no</source>
<translation>ні</translation>
</message>
<message>
<source>not checked</source>
<translation>не перевірено</translation>
</message>
<message>
<source>The coordinates were converted from {crs}.</source>
<translation>Координати перераховано із системи {crs}.</translation>
</message>
<message>
<source>That system was fitted to common points, with a leave-one-out RMS error of {error:.3f} m.</source>
<translation>Цю систему визначено за спільними пунктами, СКП перехресної перевірки — {error:.3f} м.</translation>
</message>
<message>
<source>Datum operation: a PROJ pipeline, accuracy not known.</source>
<translation>Перехід між системами: за рядком PROJ, точність невідома.</translation>
</message>
<message>
<source>its metadata could not be saved. The disk may be full.</source>
<translation>не вдалося зберегти його метадані. Можливо, на диску немає місця.</translation>
</message>
<message>
<source>“{path}” will not record where these coordinates came from. For their statement, type this under “Origin of the coordinates”: {origin}</source>
<translation>У «{path}» не буде запису про походження цих координат. Для їхньої відомості впишіть у «Походження координат»: {origin}</translation>
</message>
<message>
<source>“{path}” is incomplete: it has {count} features of {total}. Check that the disk has room, and that no other program has the file open.</source>
<translation>«{path}» записано не повністю: об’єктів {count} із {total}. Перевірте, чи є місце на диску і чи не відкрито файл в іншій програмі.</translation>
</message>
<message>
<source>QGIS cannot open “{path}” to check what it has kept.</source>
<translation>QGIS не може відкрити «{path}», щоб перевірити, що в ньому збереглося.</translation>
</message>
<message>
<source>In “{path}”: {loss}</source>
<translation>У «{path}»: {loss}</translation>
</message>
<message>
<source>“{path}” has its features but no spatial index. The disk may be full.</source>
<translation>У «{path}» є всі об’єкти, але немає просторового індексу. Можливо, на диску немає місця.</translation>
</message>
<message>
<source>For a format that loses less, write to a GeoPackage.</source>
<translation>Щоб уникнути втрат, записуйте в GeoPackage.</translation>
</message>
<message>
<source>there are {count} features instead of {total}.</source>
<translation>об’єктів {count} замість {total}.</translation>
</message>
<message>
<source>the layer has no system, but will be taken for {crs}.</source>
<translation>шар не має системи координат, але відкриється як {crs}.</translation>
</message>
<message>
<source>the coordinates' epoch, {epoch}, is lost, so a later change of datum will be off by the plate's drift.</source>
<translation>втрачено епоху координат ({epoch}), тому подальший перехід до іншої системи матиме похибку, що дорівнює зміщенню плити.</translation>
</message>
<message>
<source>the coordinate system, {crs}, is lost.</source>
<translation>втрачено систему координат ({crs}).</translation>
</message>
<message>
<source>the database keeps a system by its code, and this one has none there, so the table has SRID 0. Assign the system to the layer whenever you open it, or add it to spatial_ref_sys and set the table's SRID.</source>
<translation>база даних зберігає систему за її кодом, а ця система коду там не має, тож таблиця отримала SRID 0. Призначайте систему шару щоразу, коли його відкриваєте, або додайте її до spatial_ref_sys і задайте SRID таблиці.</translation>
</message>
<message>
<source>X and Y are swapped.</source>
<translation>X і Y переставлено місцями.</translation>
</message>
<message>
<source>the coordinate system, {crs}, is lost, and the layer will be taken for {other}.</source>
<translation>втрачено систему координат ({crs}), і шар відкриється як {other}.</translation>
</message>
<message>
<source>the layer lies up to {shift:.3f} m from its place: the format does not keep its datum, or rounds coordinates.</source>
<translation>шар зміщено на відстань до {shift:.3f} м: формат не зберігає параметрів переходу між системами або округлює координати.</translation>
</message>
<message>
<source>numbers of the field {field} are lost: {count}.</source>
<translation>у полі {field} втрачено чисел: {count}.</translation>
</message>
<message>
<source>numbers of the field {field} are changed by up to {size:.3g}.</source>
<translation>числа в полі {field} змінилися на величину до {size:.3g}.</translation>
</message>
<message>
<source>values of the field {field} are cut or changed: {count}. One now reads “{example}”.</source>
<translation>у полі {field} обрізано або змінено значень: {count}. Одне з них тепер таке: «{example}».</translation>
</message>
<message>
<source>these fields are lost, or QGIS cannot read them: {fields}.</source>
<translation>ці поля втрачено, або QGIS не може їх прочитати: {fields}.</translation>
</message>
<message>
<source>these fields are renamed: {fields}.</source>
<translation>перейменовано поля: {fields}.</translation>
</message>
<message>
<source>the geometry is not written. Features: {count}.</source>
<translation>геометрію не записано. Об’єктів: {count}.</translation>
</message>
<message>
<source>parts of geometries are lost or merged: {count}.</source>
<translation>втрачено або злито частин геометрій: {count}.</translation>
</message>
<message>
<source>there are no arcs, so they have become chords. Features: {count}.</source>
<translation>формат не має дуг, тож вони стали хордами. Об’єктів: {count}.</translation>
</message>
<message>
<source>the heights, Z, are lost. Features: {count}.</source>
<translation>втрачено висоти (Z). Об’єктів: {count}.</translation>
</message>
<message>
<source>the measures, M, are lost. Features: {count}.</source>
<translation>втрачено значення M. Об’єктів: {count}.</translation>
</message>
<message>
<source>The results of an earlier run are replaced.</source>
<translation>Результати попереднього запуску замінено.</translation>
</message>
<message>
<source>These fields come from an earlier run and are not computed again: {fields}.</source>
<translation>Ці поля лишилися від попереднього запуску й наново не обчислені: {fields}.</translation>
</message>
<message>
<source>The input's field “{old}” is kept as “{new}”, because a result has that name.</source>
<translation>Вхідне поле «{old}» збережено як «{new}», бо таку назву має поле результату.</translation>
</message>
<message>
<source>These fields keep their old values, which tell of the old place or system: {fields}.</source>
<translation>У цих полях залишилися значення, що стосуються попереднього положення або системи координат: {fields}.</translation>
</message>
<message>
<source>“{path}” could not be created. Check that the disk has room, and that the format takes such a layer. The cause given: {cause}</source>
<translation>Не вдалося створити «{path}». Перевірте, чи є місце на диску і чи приймає формат такий шар. Названа причина: {cause}</translation>
</message>
<message>
<source>If there was an older “{path}”, it is gone.</source>
<translation>Якщо раніше існувала таблиця «{path}», її втрачено.</translation>
</message>
<message>
<source>The unfinished table “{path}” is removed.</source>
<translation>Незавершену таблицю «{path}» вилучено.</translation>
</message>
<message>
<source>“{path}” may hold a part of this run's features. They are incomplete: remove them.</source>
<translation>У «{path}» може бути частина об’єктів цього запуску. Вони неповні: вилучіть їх.</translation>
</message>
<message>
<source>“{path}” is already written in full, and stays.</source>
<translation>Таблицю «{path}» уже записано повністю, і вона залишається.</translation>
</message>
<message>
<source>The unfinished table “{table}” may be left in “{path}”. Remove it.</source>
<translation>У «{path}» могла залишитися незавершена таблиця «{table}». Видаліть її.</translation>
</message>
<message>
<source>By its cadastral number it may be {crs}.</source>
<translation>За кадастровим номером це може бути {crs}.</translation>
</message>
<message>
<source>The file states {stated}, but its Y, near {east:.0f}, does not tell the zone. Enter the coordinate system. {hint}</source>
<translation>Система, вказана у файлі: {stated}, але за Y (близько {east:.0f}) зону визначити не можна. Вкажіть систему координат. {hint}</translation>
</message>
<message>
<source>SK-63, region {letter}</source>
<translation>СК-63, район {letter}</translation>
</message>
<message>
<source>{system} (region's code {code})</source>
<translation>{system} (код регіону {code})</translation>
</message>
<message>
<source>The points lie in the region of their cadastral number only if they are in {crs}. If so, enter that system.</source>
<translation>Точки лежать в області свого кадастрового номера, лише якщо вони в системі {crs}. Якщо це так, вкажіть цю систему.</translation>
</message>
<message>
<source>The points lie outside Ukraine. If the system is wrong, enter the right one.</source>
<translation>Точки лежать поза Україною. Якщо система хибна, вкажіть правильну.</translation>
</message>
<message>
<source>The file's MSK gives region {code}, but it is read in {crs}. Check the system.</source>
<translation>Елемент MSK містить код області {code}, але файл прочитано в {crs}. Перевірте систему.</translation>
</message>
<message>
<source>The cadastral number is of region {code}, but the file is read in {crs}. Check the system.</source>
<translation>Кадастровий номер належить до області з кодом {code}, але файл прочитано в {crs}. Перевірте систему.</translation>
</message>
<message>
<source>The file does not name its system, and {crs} is guessed from the region's code in MSK. Check it, and enter it in “Coordinate system”.</source>
<translation>У файлі не названо системи координат, тому за кодом області в MSK узято {crs}. Це лише припущення: перевірте його та вкажіть систему в полі «Система координат».</translation>
</message>
<message>
<source>Not covered</source>
<translation>Не покрито</translation>
</message>
<message>
<source>No result: a polygon over it is too wide for one zone. Clip that polygon first.</source>
<translation>Немає результату: полігон, що лежить на ділянці, заширокий для однієї зони. Спершу обріжте цей полігон.</translation>
</message>
<message>
<source>No result: the parcel cannot be cut. Check it and the polygons over it.</source>
<translation>Немає результату: ділянку не вдається розрізати. Перевірте її межу й полігони, що лежать на ній.</translation>
</message>
<message>
<source>An invalid polygon lies on the parcel, and is taken as repaired.</source>
<translation>На ділянці лежить некоректний полігон; його враховано у виправленому вигляді.</translation>
</message>
<message>
<source>Classes overlap. The ground that they share is a row of its own, with “+”.</source>
<translation>Класи накладаються. Їхню спільну частину подано окремим рядком зі знаком «+».</translation>
</message>
<message>
<source>Polygons of one class overlap. The ground that they share is counted once.</source>
<translation>Полігони одного класу накладаються. Їхню спільну частину враховано один раз.</translation>
</message>
<message>
<source>A row is a sliver under 3 cm wide. Snap the boundaries to each other.</source>
<translation>Один із рядків — смужка, вужча за 3 см. Сумістіть межі контурів.</translation>
</message>
<message>
<source>The sides are so long that the pieces miss the parcel by over 0.5 m². The difference is shared in proportion to their areas.</source>
<translation>Сторони такі довгі, що сума частин відрізняється від площі ділянки більш ніж на 0,5 м². Нев’язку розподілено пропорційно їхнім площам.</translation>
</message>
<message>
<source>The hectares add up to the parcel's: each row is rounded down to 1 m², and the missing units go to the largest remainders.</source>
<translation>Сума гектарів дорівнює площі ділянки: кожен рядок округлено вниз до 1 м², а одиниці, яких бракує, додано до рядків із найбільшими залишками.</translation>
</message>
<message>
<source>Slivers under 3 cm wide that come to 0.0000 ha and have no row: {count}, {area:.2f} m² in all.</source>
<translation>Смужок, вужчих за 3 см, на які припадає 0,0000 га і які не мають рядка: {count}, разом {area:.2f} м².</translation>
</message>
<message>
<source>These classes differ only in their capitals, and are counted apart: {classes}.</source>
<translation>Ці класи різняться лише великими літерами, і їх пораховано окремо: {classes}.</translation>
</message>
<message>
<source>Invalid in “{layer}”, and taken as “Fix geometries” would repair them.</source>
<translation>У наборі «{layer}» є некоректні полігони. Їх узято такими, якими їх зробив би інструмент QGIS «Виправити геометрії».</translation>
</message>
<message>
<source>No result: neither a polygon nor a closed line, or a ring is too short.</source>
<translation>Немає результату: це не полігон і не замкнена лінія, або в контурі замало точок.</translation>
</message>
<message>
<source>No result: the boundary crosses itself or doubles back. Check its corners' order.</source>
<translation>Немає результату: межа має самоперетин або накладається сама на себе. Перевірте порядок поворотних точок.</translation>
</message>
<message>
<source>No result: the polygon is invalid, as its contours cross, overlap or share a side, or a hole lies outside it.</source>
<translation>Немає результату: полігон некоректний, бо його контури перетинаються, накладаються чи мають спільну сторону або внутрішній контур лежить поза ним.</translation>
</message>
<message>
<source>No result: a point is off the map, or a side is too long for the method.</source>
<translation>Немає результату: точка лежить поза областю визначення проєкції або сторона задовга для цього способу.</translation>
</message>
<message>
<source>No result: the polygon encloses no area.</source>
<translation>Немає результату: полігон не має площі.</translation>
</message>
<message>
<source>No plane area: too wide for one zone.</source>
<translation>Немає площі на площині: ділянка заширока для однієї зони.</translation>
</message>
<message>
<source>No plane area: a side jumps across the map's edge.</source>
<translation>Немає площі на площині: сторона перетинає лінію розриву проєкції.</translation>
</message>
<message>
<source>The plane area is distorted by over 2 %: reproject to the zone before using it.</source>
<translation>Площу на площині спотворено більш ніж на 2 %: перш ніж нею користуватися, перерахуйте координати в зону.</translation>
</message>
<message>
<source>The parcels have no known coordinate system, and “{layer}” has one, so they cannot be laid over each other. Assign the parcels their system.</source>
<translation>Ділянки не мають відомої системи координат, а шар «{layer}» має, тому їх не можна накласти. Призначте ділянкам їхню систему.</translation>
</message>
<message>
<source>The layer “{layer}” has no known coordinate system, and the parcels have one, so they cannot be laid over each other. Assign it its system.</source>
<translation>Шар «{layer}» не має відомої системи координат, а ділянки мають, тому їх не можна накласти. Призначте шару його систему.</translation>
</message>
<message>
<source>“{layer}” is transformed from {crs}.</source>
<translation>«{layer}» перераховано із системи {crs}.</translation>
</message>
<message>
<source>Hectares are rounded from the exact area, which is just under {area} m².</source>
<translation>Гектари округлено з точного значення площі, трохи меншого за {area} м².</translation>
</message>
<message>
<source>The total in m² is the sum of the areas before they are rounded.</source>
<translation>Підсумок у м² — сума площ до їх округлення.</translation>
</message>
<message>
<source>N</source>
<translation>Пн</translation>
</message>
<message>
<source>{length} m</source>
<translation>{length} м</translation>
</message>
<message>
<source>The source system was fitted only to {accuracy:.3f} m, which is worse than the points' stated error of {error:g} m. Use a transformation field.</source>
<translation>Вихідну систему визначено з похибкою {accuracy:.3f} м, що більше за зазначену похибку точок {error:g} м. Скористайтеся полем трансформації.</translation>
</message>
<message>
<source>The target system was fitted only to {accuracy:.3f} m, which is worse than the points' stated error of {error:g} m.</source>
<translation>Цільову систему визначено з похибкою {accuracy:.3f} м, що більше за зазначену похибку точок {error:g} м.</translation>
</message>
<message>
<source>The accuracy of the datum operation is not known, so the moved points may be worse than their stated error of {error:g} m. Keep the source system, or use “Transform by common points”.</source>
<translation>Точність переходу між системами невідома, тож похибка перерахованих точок може перевищити задану СКП {error:g} м. Залиште вихідну систему координат або скористайтеся інструментом «Трансформувати за спільними пунктами».</translation>
</message>
<message>
<source>The datum operation is good only to {accuracy:g} m, which is worse than the points' stated error of {error:g} m. Keep the source system, or use “Transform by common points”.</source>
<translation>Точність переходу між системами — лише {accuracy:g} м, що гірше за задану СКП точок {error:g} м. Залиште вихідну систему координат або скористайтеся інструментом «Трансформувати за спільними пунктами».</translation>
</message>
<message>
<source>The moved points may be worse than their stated error of {error:g} m: they go through the {field}. Check the result on a known point.</source>
<translation>Похибка перерахованих точок може перевищувати зазначені {error:g} м: застосовано {field}. Перевірте результат на відомому пункті.</translation>
</message>
<message>
<source>The field's error is not known, so the moved points may be worse than their stated error of {error:g} m. Make the field from more common points.</source>
<translation>Похибка поля невідома, тому похибка перерахованих точок може перевищувати зазначені {error:g} м. Створіть поле за більшою кількістю спільних пунктів.</translation>
</message>
<message>
<source>The field is good only to {accuracy:.3f} m, which is worse than the points' stated error of {error:g} m. Make it from more or better common points.</source>
<translation>Похибка поля — {accuracy:.3f} м, що більше за зазначену похибку точок {error:g} м. Створіть його за більшою кількістю спільних пунктів або за точнішими пунктами.</translation>
</message>
<message>
<source>A field within one datum leads into one zone. Enter that zone.</source>
<translation>Поле трансформації в межах одного датуму задає перехід лише в одну зону. Вкажіть цю зону.</translation>
</message>
<message>
<source>The layer has no geometry from which to tell the zone. Enter the zone.</source>
<translation>У шарі немає геометрії, за якою можна визначити зону. Вкажіть зону.</translation>
</message>
<message>
<source>The data lie too far from {crs} to be projected. Choose another target system.{hint}</source>
<translation>Дані лежать надто далеко від {crs}, щоб їх спроєктувати. Виберіть іншу цільову систему.{hint}</translation>
</message>
<message>
<source>The data lie {offset:.0f}° from the central meridian of {crs}; the limit is {limit}°. Leave the zone empty to have the data decide it.{hint}</source>
<translation>Дані лежать за {offset:.0f}° від осьового меридіана системи {crs}; дозволено до {limit}°. Не задавайте зону, і її буде визначено за даними.{hint}</translation>
</message>
<message>
<source>The data reach beyond the territory of {datum}.</source>
<translation>Дані виходять за межі території системи {datum}.</translation>
</message>
<message>
<source>It may be that latitude and longitude are swapped: the other way round the data would fit. “Repair coordinates” can swap them.</source>
<translation>Можливо, широту й довготу переставлено: у зворотному порядку дані відповідали б системі. Переставити їх може інструмент «Виправити координати».</translation>
</message>
<message>
<source>The system {crs} was fitted to common points, with a leave-one-out RMS error of {error:.3f} m.</source>
<translation>Систему {crs} визначено за спільними пунктами; СКП перехресної перевірки {error:.3f} м.</translation>
</message>
<message>
<source>The data reach beyond the region of {crs}.</source>
<translation>Дані виходять за межі області, для якої призначена система {crs}.</translation>
</message>
<message>
<source>The data reach beyond the area that {crs} is made for.</source>
<translation>Дані виходять за межі території, для якої призначено {crs}.</translation>
</message>
<message>
<source>The data span zones {zones}, and all go into zone {zone}. “Split by zone” keeps each object in its own zone.</source>
<translation>Дані лежать у зонах {zones}, і всі потрапляють у зону {zone}. Інструмент «Розділити за зонами» помістить кожен об’єкт у свою.</translation>
</message>
<message>
<source>The data lie in zone {own}, not {zone}.</source>
<translation>Дані лежать у зоні {own}, а не {zone}.</translation>
</message>
<message>
<source>The data lie far outside the zone: up to {reach:.1f}° from its central meridian, where a zone ends at {half_width:g}°.</source>
<translation>Дані лежать далеко за межами зони: до {reach:.1f}° від її осьового меридіана, тоді як зона закінчується на {half_width:g}°.</translation>
</message>
<message>
<source>No result: “{system}” has no zone here.</source>
<translation>Немає результату: система «{system}» не має тут зони.</translation>
</message>
<message>
<source>The region cannot be told. Candidates: {codes}.</source>
<translation>Область визначити не вдається. Можливі: {codes}.</translation>
</message>
<message>
<source>No result: too far from {crs} to be projected.</source>
<translation>Немає результату: надто далеко від {crs}, щоб спроєктувати.</translation>
</message>
<message>
<source>Arcs are drawn anew through their three points, so their shape may change.</source>
<translation>Дуги проведено наново через їхні три точки, тож їхня форма може змінитися.</translation>
</message>
<message>
<source>No result: more than {limit}° from the central meridian.</source>
<translation>Немає результату: понад {limit}° від осьового меридіана.</translation>
</message>
<message>
<source>The system to convert to. For Ukraine, choose UCS-2000, SK-42 or SK-63. The choices on the layer's datum change only the projection, and work anywhere.</source>
<translation>Система, у яку перерахувати координати. Для України виберіть УСК-2000, СК-42 або СК-63. Варіанти «Датум шару» змінюють лише проєкцію й придатні будь-де.</translation>
</message>
<message>
<source>Zone number</source>
<translation>Номер зони</translation>
</message>
<message>
<source>Region, for a regional system</source>
<translation>Область (для МСК)</translation>
</message>
<message>
<source>Needed where the data could lie in more than one region.</source>
<translation>Потрібна, якщо дані можуть лежати в кількох областях.</translation>
</message>
<message>
<source>Or any other system</source>
<translation>Або будь-яка інша система</translation>
</message>
<message>
<source>If chosen, it is used in place of “Coordinate system”. It may be foreign, geographic, a town's or a designed one. Leave the zone and the region empty.</source>
<translation>Якщо вибрано, діє замість параметра «Система координат». Це може бути іноземна, географічна, місцева система міста чи спроєктована система. Зону й область не задавайте.</translation>
</message>
<message>
<source>The target system is {crs}, but another zone or region is given too. Clear one of them.</source>
<translation>Цільова система — {crs}, але задано також іншу зону чи область. Залиште щось одне.</translation>
</message>
<message>
<source>The region is {region}, but the zone is {number}. Clear one of them.</source>
<translation>Вибрано область «{region}», а номер зони — {number}. Залиште щось одне.</translation>
</message>
<message>
<source>A zone is entered, but “{system}” moves nothing. Choose the system to move into, or clear the zone.</source>
<translation>Задано зону, але варіант «{system}» нічого не перераховує. Виберіть систему, у яку перерахувати, або приберіть номер зони.</translation>
</message>
<message>
<source>A transformation field is given, but “{system}” moves nothing. Choose the system to move into, or clear the field.</source>
<translation>Задано поле трансформації, але варіант «{system}» нічого не перераховує. Виберіть систему, у яку перерахувати, або приберіть поле.</translation>
</message>
<message>
<source>Keep the coordinates' own system</source>
<translation>Залишити вихідну систему координат</translation>
</message>
<message>
<source>The region {region} is chosen, but “{system}” has no regions. Choose “UCS-2000, regional systems”, or clear the region.</source>
<translation>Вибрано область «{region}», але для варіанта «{system}» область не задають. Виберіть «УСК-2000, місцеві системи (МСК)» або скасуйте вибір області.</translation>
</message>
<message>
<source>The project now uses “{name}”.</source>
<translation>Тепер проєкт використовує систему «{name}».</translation>
</message>
<message>
<source>The WKT is on the clipboard.</source>
<translation>WKT скопійовано в буфер обміну.</translation>
</message>
<message>
<source>Added as temporary layers.</source>
<translation>Додано як тимчасові шари.</translation>
</message>
<message>
<source>Added as a temporary layer.</source>
<translation>Додано як тимчасовий шар.</translation>
</message>
<message>
<source>Save the table of nodes</source>
<translation>Зберегти таблицю вузлів</translation>
</message>
<message>
<source>Save the report</source>
<translation>Зберегти звіт</translation>
</message>
<message>
<source>Save as .prj</source>
<translation>Зберегти як .prj</translation>
</message>
<message>
<source>Save design</source>
<translation>Зберегти проєкцію</translation>
</message>
<message>
<source>“{path}” exists already. To replace it, choose it by its whole name.</source>
<translation>Файл «{path}» уже існує. Щоб замінити його, виберіть його за повною назвою.</translation>
</message>
<message>
<source>Saved to “{path}”.</source>
<translation>Збережено у «{path}».</translation>
</message>
<message>
<source>The name under which QGIS will list the new system.</source>
<translation>Назва, під якою QGIS показуватиме нову систему.</translation>
</message>
<message>
<source>Help</source>
<translation>Довідка</translation>
</message>
<message>
<source>Opens the guide.</source>
<translation>Відкриває посібник.</translation>
</message>
<message>
<source>The design stays here until QGIS is closed.</source>
<translation>Проєкція залишається в цьому вікні, доки відкрито QGIS.</translation>
</message>
<message>
<source>Close</source>
<translation>Закрити</translation>
</message>
<message>
<source>Use as project CRS</source>
<translation>Застосувати до проєкту</translation>
</message>
<message>
<source>Draws QGIS's map in this projection. The layers' files stay as they are.</source>
<translation>Показує карту QGIS у цій проєкції. Файли шарів не змінюються.</translation>
</message>
<message>
<source>Save as user CRS</source>
<translation>Зберегти як користувацьку СК</translation>
</message>
<message>
<source>Adds the system to QGIS's list, so that layers can be reprojected to it.</source>
<translation>Додає систему до списку QGIS, щоб у неї можна було перераховувати шари.</translation>
</message>
<message>
<source>Copy WKT</source>
<translation>Копіювати WKT</translation>
</message>
<message>
<source>Copies the system's definition, for programs that use PROJ.</source>
<translation>Копіює опис системи для програм, що використовують PROJ.</translation>
</message>
<message>
<source>Save as .prj…</source>
<translation>Зберегти .prj…</translation>
</message>
<message>
<source>For other programs. Such a file holds only a standard projection.</source>
<translation>Для інших програм. У такий файл можна записати лише стандартну проєкцію.</translation>
</message>
<message>
<source>Save design…</source>
<translation>Зберегти проєкцію…</translation>
</message>
<message>
<source>Saves the territory, the settings and the result, to be opened here again.</source>
<translation>Зберігає територію, налаштування й результат, щоб згодом відкрити їх у цьому вікні.</translation>
</message>
<message>
<source>Add layers to project</source>
<translation>Додати шари</translation>
</message>
<message>
<source>Adds this map to the project, as temporary layers.</source>
<translation>Додає цю карту до проєкту як тимчасові шари.</translation>
</message>
<message>
<source>Report…</source>
<translation>Звіт…</translation>
</message>
<message>
<source>Saves and opens a page with the distortion, the formulas and the nodes.</source>
<translation>Зберігає й відкриває сторінку зі спотвореннями, формулами та вузлами сітки.</translation>
</message>
<message>
<source>Add as a layer</source>
<translation>Додати як шар</translation>
</message>
<message>
<source>Adds the nodes to the project, as a temporary layer of points.</source>
<translation>Додає вузли до проєкту як тимчасовий точковий шар.</translation>
</message>
<message>
<source>Save as CSV…</source>
<translation>Зберегти CSV…</translation>
</message>
<message>
<source>Saves this table for a spreadsheet.</source>
<translation>Зберігає цю таблицю у файл для електронних таблиць.</translation>
</message>
<message>
<source>Drag the curve m or its dots up and down. m is the scale along the meridian, n along the parallel, and p that of areas.</source>
<translation>Перетягуйте криву m або її точки вгору чи вниз. m — частковий масштаб уздовж меридіана, n — уздовж паралелі, p — масштаб площ.</translation>
</message>
<message>
<source>The best is the one that errs least, or a simpler one that is nearly as good.</source>
<translation>Найкраща — та, що має найменші спотворення, або простіша, якщо вона майже не гірша.</translation>
</message>
<message>
<source>The best of the four</source>
<translation>Найкраща з чотирьох</translation>
</message>
<message>
<source>Two points of true scale (B, L)</source>
<translation>Дві точки без спотворень (B, L)</translation>
</message>
<message>
<source>Sets the elongation and the scale by two points with no distortion. From the centre, put one along the territory and the other across it.</source>
<translation>Задає видовженість і масштаб двома точками без спотворень. Відкладіть від центра одну вздовж території, а другу впоперек.</translation>
</message>
<message>
<source>A higher degree follows the border more closely. With “auto” the map is also kept safe round the territory; a typed degree may fail there.</source>
<translation>Що вищий степінь, то точніше проєкція враховує межу території. З позначкою «авто» вона однозначна й навколо території; із заданим степенем може стати там неоднозначною.</translation>
</message>
<message>
<source>North is up at the centre. You may also drag its cross on the map.</source>
<translation>У центрі північ спрямована вгору. Хрестик центра можна також перетягнути на карті.</translation>
</message>
<message>
<source>Centre's latitude B</source>
<translation>Широта центра B</translation>
</message>
<message>
<source>Centre's longitude L</source>
<translation>Довгота центра L</translation>
</message>
<message>
<source>The direction in which the lines of equal scale are longest, from north.</source>
<translation>Напрям, у якому витягнуті лінії однакових спотворень, від півночі.</translation>
</message>
<message>
<source>Isocols' azimuth</source>
<translation>Азимут осі ізокол</translation>
</message>
<message>
<source>The shape of the lines of equal scale: 0 for circles, 1 for straight lines.</source>
<translation>Форма ліній однакових спотворень: 0 — кола, 1 — прямі.</translation>
</message>
<message>
<source>A little under 1 shares the distortion between the centre and the border.</source>
<translation>Значення, трохи менше за 1, розподіляє спотворення між центром і межею території.</translation>
</message>
<message>
<source>Centre's scale</source>
<translation>Масштаб у центрі</translation>
</message>
<message>
<source>Point {number} of true scale</source>
<translation>Точка без спотворень {number}</translation>
</message>
<message>
<source>Its latitude, then its longitude. You may also drag the point on the map.</source>
<translation>Спершу широта, потім довгота. Точку можна також перетягнути на карті.</translation>
</message>
<message>
<source>Type into the last row to add a parallel. Clear a row to remove it.</source>
<translation>Щоб додати паралель, заповніть останній рядок. Щоб вилучити рядок, очистьте його.</translation>
</message>
<message>
<source>Row {row} of the table needs both a latitude and a scale.</source>
<translation>У рядку {row} таблиці мають бути і широта, і масштаб.</translation>
</message>
<message>
<source>Row {row} of the table: {cause}</source>
<translation>Рядок {row} таблиці: {cause}</translation>
</message>
<message>
<source>Puts the parallels round the territory, with a meridian scale of 1 on each.</source>
<translation>Добирає паралелі за територією й задає на кожній масштаб m = 1.</translation>
</message>
<message>
<source>Start anew for this territory</source>
<translation>Почати заново для цієї території</translation>
</message>
<message>
<source>The parallel along which you set the scale n.</source>
<translation>Паралель, уздовж якої ви задаєте частковий масштаб n.</translation>
</message>
<message>
<source>The scale n along the reference parallel. 1 keeps its true length.</source>
<translation>Частковий масштаб n уздовж опорної паралелі. За значення 1 її довжина не спотворюється.</translation>
</message>
<message>
<source>Scale along it</source>
<translation>Масштаб на ній</translation>
</message>
<message>
<source>The degree of the curve of scales. A lower one smooths the table's values.</source>
<translation>Степінь кривої масштабів. Нижчий степінь згладжує значення з таблиці.</translation>
</message>
<message>
<source>“{path}” is too large to be a design.</source>
<translation>Файл «{path}» завеликий для файлу проєкції.</translation>
</message>
<message>
<source>“{path}” was saved by a later Spheroid. Update the plugin to open it.</source>
<translation>Файл «{path}» збережено новішою версією Spheroid. Щоб відкрити його, оновіть плагін.</translation>
</message>
<message>
<source>“{path}” is not a Spheroid design, or is damaged. Choose a file that the designer has saved, or make the design anew.</source>
<translation>«{path}» не є файлом проєкції Spheroid або пошкоджений. Виберіть файл, збережений у конструкторі, або побудуйте проєкцію заново.</translation>
</message>
<message>
<source>Projection designer</source>
<translation>Конструктор проєкцій</translation>
</message>
<message>
<source>Map of distortion</source>
<translation>Карта спотворень</translation>
</message>
<message>
<source>Two published uses. Each sets both the territory and the method.</source>
<translation>Два опубліковані приклади. Кожен задає і територію, і спосіб.</translation>
</message>
<message>
<source>Examples</source>
<translation>Приклади</translation>
</message>
<message>
<source>Opens a saved design as the very same system.</source>
<translation>Відкриває збережену проєкцію як ту саму систему координат.</translation>
</message>
<message>
<source>Load design…</source>
<translation>Відкрити проєкцію…</translation>
</message>
<message>
<source>Load design</source>
<translation>Відкрити проєкцію</translation>
</message>
<message>
<source>Computing…</source>
<translation>Обчислення…</translation>
</message>
<message>
<source>Shown and used: {name}, from the comparison, and not as set on the left.</source>
<translation>Показано й використовується: {name} — з порівняння, а не задана ліворуч.</translation>
</message>
<message>
<source>Shown and used: {name}.</source>
<translation>Показано й використовується: {name}.</translation>
</message>
<message>
<source>No projection for these settings. The reason is below.</source>
<translation>Проєкцію не побудовано. Причину вказано внизу.</translation>
</message>
<message>
<source>A draft. Let go for the exact result.</source>
<translation>Чернетка. Відпустіть кнопку для точного результату.</translation>
</message>
<message>
<source>Shatsk lakes and Khotyslav</source>
<translation>Шацькі озера та Хотислав</translation>
</message>
<message>
<source>Ukraine, with the south enlarged</source>
<translation>Україна: південь у більшому масштабі</translation>
</message>
<message>
<source>Indicatrices</source>
<translation>Індикатриси</translation>
</message>
<message>
<source>Graticule</source>
<translation>Картографічна сітка</translation>
</message>
<message>
<source>Colours</source>
<translation>Кольори</translation>
</message>
<message>
<source>The least distortion of lengths, for a territory of any shape.</source>
<translation>Найменші спотворення довжин для території будь-якої форми.</translation>
</message>
<message>
<source>For an oval or a long territory, with few constants.</source>
<translation>Для овальної чи витягнутої території; має небагато сталих.</translation>
</message>
<message>
<source>For a district or a region: Gauss-Krüger with one more term.</source>
<translation>Для району чи області: проєкція Гаусса-Крюгера з додатковим членом.</translation>
</message>
<message>
<source>For GNSS controllers, Shapefiles and other programs.</source>
<translation>Для контролерів GNSS, файлів Shapefile та інших програм.</translation>
</message>
<message>
<source>For thematic maps: enlarges a belt of latitudes. Not for measuring.</source>
<translation>Для тематичних карт: збільшує смугу широт. Не для вимірювань.</translation>
</message>
<message>
<source>m is the scale along the meridian, n along the parallel, and p that of areas.</source>
<translation>m — частковий масштаб уздовж меридіана, n — уздовж паралелі, p — масштаб площ.</translation>
</message>
<message>
<source>Type these into a controller or another program. Each is exact as it is written.</source>
<translation>Введіть ці параметри в контролер чи іншу програму. Кожен із них точний у наведеному записі.</translation>
</message>
<message>
<source>Blue where the map shortens lengths, and orange where it stretches them.</source>
<translation>Синім показано, де проєкція зменшує довжини, помаранчевим — де збільшує.</translation>
</message>
<message>
<source>The parallels and the meridians.</source>
<translation>Паралелі та меридіани.</translation>
</message>
<message>
<source>Lines of equal distortion.</source>
<translation>Лінії однакових спотворень.</translation>
</message>
<message>
<source>Equal small circles on the ground, as the map shows them.</source>
<translation>Зображення однакових малих кіл місцевості на карті.</translation>
</message>
<message>
<source>Undoes zooming with the wheel and dragging of the map.</source>
<translation>Скасовує наближення коліщатком і зсув карти.</translation>
</message>
<message>
<source>Whole territory</source>
<translation>Уся територія</translation>
</message>
<message>
<source>Point at the map to read the scale.</source>
<translation>Наведіть вказівник на карту, щоб побачити масштаб.</translation>
</message>
<message>
<source>Drag the cross to move the centre.</source>
<translation>Центр (хрестик) можна перетягнути.</translation>
</message>
<message>
<source>Drag the curve m to change it.</source>
<translation>Криву m можна перетягувати.</translation>
</message>
<message>
<source>Off the map.</source>
<translation>Поза областю визначення проєкції.</translation>
</message>
<message>
<source>scale {scale:.7f}: {length:+.1f} mm per km, {area:+.2f} m² per hectare</source>
<translation>частковий масштаб {scale:.7f}: {length:+.1f} мм/км, {area:+.2f} м²/га</translation>
</message>
<message>
<source>As set on the left</source>
<translation>Задана ліворуч</translation>
</message>
<message>
<source>Projection
(click a row to see and use it)</source>
<translation>Проєкція
(виберіть рядок)</translation>
</message>
<message>
<source>Between the parallels and between the meridians. Minutes alone will do: 30′.</source>
<translation>Між паралелями та між меридіанами. Можна ввести самі мінути: 30′.</translation>
</message>
<message>
<source>Ukraine</source>
<translation>Україна</translation>
</message>
<message>
<source>A region of Ukraine</source>
<translation>Область України</translation>
</message>
<message>
<source>Another country</source>
<translation>Інша країна</translation>
</message>
<message>
<source>A polygon layer</source>
<translation>Полігональний шар</translation>
</message>
<message>
<source>The map's extent</source>
<translation>Охоплення карти</translation>
</message>
<message>
<source>The ground for which the projection is made, and over which it is measured.</source>
<translation>Територія, для якої будується проєкція і на якій оцінюються її спотворення.</translation>
</message>
<message>
<source>One of Ukraine's 27 regions.</source>
<translation>Одна з 24 областей, Крим, Київ або Севастополь.</translation>
</message>
<message>
<source>The names are in English, as QGIS's world map has them. Type one to find it.</source>
<translation>Назви подано англійською, як на карті світу QGIS. Щоб знайти країну, почніть вводити її назву.</translation>
</message>
<message>
<source>The largest part only</source>
<translation>Лише найбільша частина</translation>
</message>
<message>
<source>Leaves out islands and overseas lands.</source>
<translation>Без островів і заморських територій.</translation>
</message>
<message>
<source>All the layer's polygons together are the territory.</source>
<translation>Територією є всі полігони шару разом.</translation>
</message>
<message>
<source>Selected features only</source>
<translation>Тільки вибрані об’єкти</translation>
</message>
<message>
<source>The territory follows what you select in QGIS's main window.</source>
<translation>Територія змінюється разом із вибором об’єктів у головному вікні QGIS.</translation>
</message>
<message>
<source>Takes what QGIS's main window shows now.</source>
<translation>Бере те, що зараз видно в головному вікні QGIS.</translation>
</message>
<message>
<source>Take the extent again</source>
<translation>Оновити охоплення</translation>
</message>
<message>
<source>The geodetic system and ellipsoid of the new projection, such as UCS-2000.</source>
<translation>Геодезична система координат і еліпсоїд нової проєкції: УСК-2000, СК-42, WGS 84 тощо.</translation>
</message>
<message>
<source>From the design file</source>
<translation>З файлу проєкції</translation>
</message>
<message>
<source>{layer}, selected features</source>
<translation>{layer}, вибрані об’єкти</translation>
</message>
<message>
<source>This QGIS has no world map. Take the country from a polygon layer.</source>
<translation>У цьому QGIS немає карти світу. Візьміть країну з полігонального шару.</translation>
</message>
<message>
<source>The map shows nothing yet. Add a layer to the project, or choose another territory.</source>
<translation>На карті ще нічого немає. Додайте шар до проєкту або виберіть іншу територію.</translation>
</message>
<message>
<source>The project has no polygon layer. Add one, or choose another territory.</source>
<translation>У проєкті немає полігонального шару. Додайте його або виберіть іншу територію.</translation>
</message>
<message>
<source>No feature of “{layer}” is selected.</source>
<translation>У шарі «{layer}» не вибрано жодного об’єкта.</translation>
</message>
<message>
<source>This QGIS has no world map, so rectangles stand in for the regions. For real work take a layer with the border.</source>
<translation>У цьому QGIS немає карти світу, тому області замінено прямокутниками. Для справжньої роботи візьміть шар із межею території.</translation>
</message>
<message>
<source>The border is from QGIS's world map: mostly within 10 km, and 45 km at worst.</source>
<translation>Межу взято з карти світу QGIS: похибка здебільшого до 10 км, найбільша — 45 км.</translation>
</message>
<message>
<source>The border is from QGIS's world map, and may be tens of kilometres off.</source>
<translation>Межу взято з карти світу QGIS: похибка може сягати десятків кілометрів.</translation>
</message>
<message>
<source>The box from 50° to 53° north and from 23° to 26° east.</source>
<translation>Трапеція від 50° до 53° пн. ш. і від 23° до 26° сх. д.</translation>
</message>
<message>
<source>“{text}” is out of range. Give a value from {least} to {greatest}.</source>
<translation>«{text}» — поза допустимими межами. Задайте значення від {least} до {greatest}.</translation>
</message>
<message>
<source>“{text}” is not a whole number.</source>
<translation>«{text}» не є цілим числом.</translation>
</message>
<message>
<source>Type it as 49°15′30″, 49 15 30, 49-15-30 or 49,2583.</source>
<translation>Вводьте як 49°15′30″, 49 15 30, 49-15-30 або 49,2583.</translation>
</message>
<message>
<source>The box “{title}” is empty. Fill it in.</source>
<translation>Поле «{title}» порожнє. Заповніть його.</translation>
</message>
<message>
<source>auto</source>
<translation>авто</translation>
</message>
<message>
<source>The best value is found for you. Type in the box to set your own.</source>
<translation>Найкраще значення добирається автоматично. Щоб задати своє, введіть його в полі.</translation>
</message>
<message>
<source>The side that you picked has been edited. Pick it again.</source>
<translation>Сторону, яку ви вказали, змінено. Укажіть її знову.</translation>
</message>
<message>
<source>Pick a side</source>
<translation>Указати сторону</translation>
</message>
<message>
<source>Click the side along the street. If there are several, Shift-click the last.</source>
<translation>Клацніть сторону вздовж вулиці. Якщо їх кілька, останню клацніть із Shift.</translation>
</message>
<message>
<source>Along a side</source>
<translation>Уздовж сторони</translation>
</message>
<message>
<source>Click the side to which the cuts are to be parallel.</source>
<translation>Клацніть сторону, паралельно якій мають іти лінії поділу.</translation>
</message>
<message>
<source>By two points</source>
<translation>За двома точками</translation>
</message>
<message>
<source>Click two points. The cuts will be parallel to the line through them.</source>
<translation>Клацніть дві точки. Лінії поділу будуть паралельні прямій, що проходить через них.</translation>
</message>
<message>
<source>Street</source>
<translation>Вулиця</translation>
</message>
<message>
<source>Direction of the cuts</source>
<translation>Напрямок ліній поділу</translation>
</message>
<message>
<source>Clear</source>
<translation>Очистити</translation>
</message>
<message>
<source>Divide the selected parcel</source>
<translation>Поділ вибраної ділянки</translation>
</message>
<message>
<source>Start from the other end</source>
<translation>Почати з іншого краю</translation>
</message>
<message>
<source>The first share goes to the opposite end of the parcel.</source>
<translation>Перша частка переходить на протилежний край ділянки.</translation>
</message>
<message>
<source>Cancel</source>
<translation>Скасувати</translation>
</message>
<message>
<source>Accept the parts</source>
<translation>Прийняти поділ</translation>
</message>
<message>
<source>Save the plan and the statements…</source>
<translation>Зберегти план і відомості…</translation>
</message>
<message>
<source>Type the shares, or a count of equal ones.</source>
<translation>Впишіть частки або кількість рівних часток.</translation>
</message>
<message>
<source>{parcel}, of the layer “{layer}”</source>
<translation>{parcel}, шар «{layer}»</translation>
</message>
<message>
<source>Cancelled.</source>
<translation>Скасовано.</translation>
</message>
<message>
<source>Added to the map, but not saved. To keep the result, export it before you close the project.</source>
<translation>Додано на карту, але не збережено. Щоб не втратити результат, експортуйте його, перш ніж закрити проєкт.</translation>
</message>
<message>
<source>The layer has changed, and so have the parts. Look at them, and press again.</source>
<translation>Шар змінився, а з ним і поділ. Перегляньте його та натисніть кнопку ще раз.</translation>
</message>
<message>
<source>The overall plan is saved to “{plan}”, and the statements to “{statements}”.</source>
<translation>Загальний план збережено у «{plan}», а відомості — у «{statements}».</translation>
</message>
<message>
<source>Division of {parcel}</source>
<translation>Поділ {parcel}</translation>
</message>
<message>
<source>{name}, plan</source>
<translation>{name}, план</translation>
</message>
<message>
<source>“{path}” exists already. Replace it?</source>
<translation>Файл «{path}» уже існує. Замінити його?</translation>
</message>
<message>
<source>1/3; 25 %   or   600; 0.25 ha</source>
<translation>1/3; 25 %   або   6 соток; 0,25 га</translation>
</message>
<message>
<source>Only those of the parcel's layer</source>
<translation>Лише з шару самої ділянки</translation>
</message>
<message>
<source>Advanced parameters</source>
<translation>Додаткові параметри</translation>
</message>
<message>
<source>not given</source>
<translation>не задано</translation>
</message>
<message>
<source>Parcels selected in “{layer}”: {count}. Select only the one to divide.</source>
<translation>У шарі «{layer}» вибрано ділянок: {count}. Виберіть лише ту, яку треба поділити.</translation>
</message>
<message>
<source>Select the parcel to divide, with QGIS's tool for selecting features.</source>
<translation>Виберіть на карті ділянку для поділу інструментом QGIS для вибору об’єктів.</translation>
</message>
<message>
<source>Parts of {parcel}</source>
<translation>Поділ {parcel}</translation>
</message>
<message>
<source>Line</source>
<translation>Рядок</translation>
</message>
<message>
<source>Registered parcels</source>
<translation>Зареєстровані ділянки</translation>
</message>
<message>
<source>Field to divide</source>
<translation>Поле для поділу</translation>
</message>
<message>
<source>GNSS points</source>
<translation>Точки GNSS</translation>
</message>
<message>
<source>The town's sheets</source>
<translation>Планшети міста</translation>
</message>
<message>
<source>District</source>
<translation>Район</translation>
</message>
<message>
<source>List of shares</source>
<translation>Список часток</translation>
</message>
<message>
<source>The example files are in “{folder}”. All their data are made up.</source>
<translation>Файли прикладів лежать у теці «{folder}». Усі їхні дані вигадані.</translation>
</message>
<message>
<source>No browser opened the guide. Open “{path}” yourself.</source>
<translation>Жоден браузер не відкрив посібник. Відкрийте «{path}» самостійно.</translation>
</message>
<message>
<source>Guide</source>
<translation>Посібник</translation>
</message>
<message>
<source>Parcel from a file…</source>
<translation>Ділянка з файлу…</translation>
</message>
<message>
<source>Parcel from the map…</source>
<translation>Ділянка з карти…</translation>
</message>
<message>
<source>Divide the selected parcel…</source>
<translation>Поділити вибрану ділянку…</translation>
</message>
<message>
<source>Menu of tools</source>
<translation>Меню інструментів</translation>
</message>
<message>
<source>Set the project's transformation field…</source>
<translation>Задати поле трансформації проєкту…</translation>
</message>
<message>
<source>Projection designer…</source>
<translation>Конструктор проєкцій…</translation>
</message>
<message>
<source>Open the example project</source>
<translation>Відкрити проєкт із прикладами</translation>
</message>
<message>
<source>Search in the locator bar</source>
<translation>Пошук у рядку локатора</translation>
</message>
<message>
<source>Open in the model designer…</source>
<translation>Відкрити в редакторі моделей…</translation>
</message>
<message>
<source>“{piece}” does not work in this version of QGIS. The rest of Spheroid does.</source>
<translation>«{piece}» не працює в цій версії QGIS. Решта можливостей Spheroid працює.</translation>
</message>
<message>
<source>An area that the file states for this parcel does not agree with its boundary. The messages below give both.</source>
<translation>Площа, яку вказано у файлі для цієї ділянки, не відповідає її межі. Обидва значення наведено в повідомленнях нижче.</translation>
</message>
<message>
<source>On the plane, ha</source>
<translation>На площині, га</translation>
</message>
<message>
<source>On the ellipsoid, ha</source>
<translation>На еліпсоїді, га</translation>
</message>
<message>
<source>Recorded, ha</source>
<translation>За документом, га</translation>
</message>
<message>
<source>Difference, m²</source>
<translation>Різниця, м²</translation>
</message>
<message>
<source>Type X and Y, and press Enter</source>
<translation>Введіть X та Y і натисніть Enter</translation>
</message>
<message>
<source>Parcel from a file</source>
<translation>Ділянка з файлу</translation>
</message>
<message>
<source>Open…</source>
<translation>Відкрити…</translation>
</message>
<message>
<source>Paste</source>
<translation>Вставити</translation>
</message>
<message>
<source>From the map</source>
<translation>З карти</translation>
</message>
<message>
<source>Read again</source>
<translation>Прочитати знову</translation>
</message>
<message>
<source>Take the parcels that are selected on the map.</source>
<translation>Узяти ділянки, вибрані на карті.</translation>
</message>
<message>
<source>Add to the map</source>
<translation>Додати на карту</translation>
</message>
<message>
<source>Save PDF…</source>
<translation>Зберегти PDF…</translation>
</message>
<message>
<source>Save and open PDF</source>
<translation>Зберегти й відкрити PDF</translation>
</message>
<message>
<source>It gets a new name, beside the file or the project, or else in your documents.</source>
<translation>Файл отримає нову назву й буде збережений поруч із вихідним файлом чи проєктом, інакше — у ваших документах.</translation>
</message>
<message>
<source>Catalogues and exchange files</source>
<translation>Каталоги й обмінні файли</translation>
</message>
<message>
<source>Open one file at a time.</source>
<translation>Відкривайте по одному файлу.</translation>
</message>
<message>
<source>There is no text and no file to paste.</source>
<translation>У буфері обміну немає ні тексту, ні файлу.</translation>
</message>
<message>
<source>Pasted rows</source>
<translation>Вставлені рядки</translation>
</message>
<message>
<source>Parcel from the map</source>
<translation>Ділянка з карти</translation>
</message>
<message>
<source>Add the selected to the map ({count})</source>
<translation>Додати вибрані на карту ({count})</translation>
</message>
<message>
<source>Save PDF of the selected ({count})…</source>
<translation>Зберегти PDF вибраних ({count})…</translation>
</message>
<message>
<source>The map has changed, so nothing is saved. Try again.</source>
<translation>Карта змінилася, тому нічого не збережено. Спробуйте ще раз.</translation>
</message>
<message>
<source>Saved to “{path}”. Parcels with an area: {count}.</source>
<translation>Збережено в «{path}». Ділянок з обчисленою площею: {count}.</translation>
</message>
<message>
<source>A parcel with no name is headed by its ordinal. You can type a name, and save again.</source>
<translation>Ділянку без назви позначено порядковим номером. Можна вписати назву й зберегти ще раз.</translation>
</message>
<message>
<source>No program has opened the PDF. Open it from its folder.</source>
<translation>Жодна програма не відкрила PDF. Відкрийте його з теки.</translation>
</message>
<message>
<source>The map has changed while the PDF was being saved. Press “Read again”.</source>
<translation>Поки зберігався PDF, карта змінилася. Натисніть «Прочитати знову».</translation>
</message>
<message>
<source>Error</source>
<translation>Помилка</translation>
</message>
<message>
<source>Warning</source>
<translation>Попередження</translation>
</message>
<message>
<source>Errors: {errors}, warnings: {warnings}</source>
<translation>Помилок: {errors}, попереджень: {warnings}</translation>
</message>
<message>
<source>Shifts: {count}, up to {largest:.3f} m</source>
<translation>Зміщень: {count}, до {largest:.3f} м</translation>
</message>
<message>
<source>No problem is found. This is not the register's own check.</source>
<translation>Зауважень не знайдено. Перевірки в самому кадастрі це не замінює.</translation>
</message>
<message>
<source>No problem is found, but there are no neighbours to check against.</source>
<translation>Зауважень не знайдено, але немає суміжних ділянок, з якими можна було б звірити межу.</translation>
</message>
<message>
<source>To the title's area</source>
<translation>До площі за документом</translation>
</message>
<message>
<source>Neither the file nor the map is changed.</source>
<translation>Ні файл, ні карта не змінюються.</translation>
</message>
<message>
<source>No corner is moved further, and a narrower strip between parcels is a gap.</source>
<translation>Жодна точка не зміщується більше ніж на цю відстань, а вужча смуга між ділянками вважається розривом.</translation>
</message>
<message>
<source>Also move the free corners, to give this area.</source>
<translation>Змістити також вільні поворотні точки, щоб отримати площу за документом.</translation>
</message>
<message>
<source>Such as 0.1205 ha or 1205 m². Left empty, it is the recorded area.</source>
<translation>Наприклад, 0,1205 га або 1205 м². Якщо поле порожнє, береться площа за документом.</translation>
</message>
<message>
<source>Undo the fitting</source>
<translation>Скасувати узгодження</translation>
</message>
<message>
<source>Fit to the neighbours</source>
<translation>Узгодити із суміжними</translation>
</message>
<message>
<source>Open it</source>
<translation>Відкрити</translation>
</message>
<message>
<source>Cadastral number, or name</source>
<translation>Кадастровий номер або назва</translation>
</message>
<message>
<source>Select one parcel</source>
<translation>Виберіть одну ділянку</translation>
</message>
<message>
<source>The registered parcels on the map, in any coordinate system.</source>
<translation>Зареєстровані ділянки на карті, у будь-якій системі координат.</translation>
</message>
<message>
<source>Neighbours</source>
<translation>Суміжники</translation>
</message>
<message>
<source>The rest of “{name}”</source>
<translation>Решта ділянок з «{name}»</translation>
</message>
<message>
<source>Not chosen</source>
<translation>Не вибрано</translation>
</message>
<message>
<source>The rest, and “{name}”</source>
<translation>Решта, а також «{name}»</translation>
</message>
<message>
<source>Use this order</source>
<translation>Прийняти цей порядок</translation>
</message>
<message>
<source>The dashed line is a guess: it is one of several orders that do not cross.</source>
<translation>Пунктир — лише припущення: це один із кількох порядків без самоперетину.</translation>
</message>
<message>
<source>The dashed line is the only order that does not cross.</source>
<translation>Пунктир — єдиний порядок без самоперетину.</translation>
</message>
<message>
<source>Untick any points that are not the boundary's corners.</source>
<translation>Зніміть позначки з точок, які не належать до межі.</translation>
</message>
<message>
<source>Statement {parcel}</source>
<translation>Відомість {parcel}</translation>
</message>
<message>
<source>Show all</source>
<translation>Показати все</translation>
</message>
<message>
<source>No parcel is selected. Select one on the map, and try again.</source>
<translation>Жодної ділянки не вибрано. Виберіть її на карті й спробуйте ще раз.</translation>
</message>
<message>
<source>Parcels are selected in several places: {names}. Click the one that you mean in the map's legend, and try again.</source>
<translation>Ділянки вибрано в кількох місцях: {names}. Клацніть потрібну назву в легенді карти й спробуйте ще раз.</translation>
</message>
<message>
<source>Contour</source>
<translation>Контур</translation>
</message>
<message>
<source>Area</source>
<translation>Площа</translation>
</message>
<message>
<source>Not used</source>
<translation>Не використовувати</translation>
</message>
<message>
<source>point</source>
<translation>точка</translation>
</message>
<message>
<source>title</source>
<translation>заголовок</translation>
</message>
<message>
<source>header</source>
<translation>шапка</translation>
</message>
<message>
<source>new page</source>
<translation>нова сторінка</translation>
</message>
<message>
<source>new parcel</source>
<translation>нова ділянка</translation>
</message>
<message>
<source>parcel's name</source>
<translation>назва ділянки</translation>
</message>
<message>
<source>other system</source>
<translation>інша система</translation>
</message>
<message>
<source>new contour</source>
<translation>новий контур</translation>
</message>
<message>
<source>side</source>
<translation>лінія</translation>
</message>
<message>
<source>area</source>
<translation>площа</translation>
</message>
<message>
<source>total</source>
<translation>підсумок</translation>
</message>
<message>
<source>station</source>
<translation>станція</translation>
</message>
<message>
<source>observation</source>
<translation>вимірювання</translation>
</message>
<message>
<source>remark</source>
<translation>примітка</translation>
</message>
<message>
<source>Click a column's header to say what it holds.</source>
<translation>Клацніть заголовок стовпця, щоб указати, що в ньому.</translation>
</message>
<message>
<source>Open a coordinate catalogue (text, Excel, Word, an instrument's file), a drawing (DXF, KML) or a cadastral exchange file (XML, IN4), drop it here, or paste rows copied from a table.</source>
<translation>Відкрийте каталог координат (текст, Excel, Word, файл приладу), креслення (DXF, KML) чи кадастровий обмінний файл (XML, IN4), перетягніть його сюди або вставте рядки, скопійовані з таблиці.</translation>
</message>
<message>
<source>All</source>
<translation>Усі</translation>
</message>
<message>
<source>Tick every point.</source>
<translation>Позначити всі точки.</translation>
</message>
<message>
<source>None</source>
<translation>Жодної</translation>
</message>
<message>
<source>Untick every point.</source>
<translation>Зняти позначки з усіх точок.</translation>
</message>
<message>
<source>By code</source>
<translation>За кодом</translation>
</message>
<message>
<source>Tick or untick the points that have a code.</source>
<translation>Позначити точки з певним кодом або зняти з них позначки.</translation>
</message>
<message>
<source>Move the selected points up (Ctrl+↑).</source>
<translation>Перемістити виділені точки вгору (Ctrl+↑).</translation>
</message>
<message>
<source>Move the selected points down (Ctrl+↓).</source>
<translation>Перемістити виділені точки вниз (Ctrl+↓).</translation>
</message>
<message>
<source>Put the points back in the file's order.</source>
<translation>Повернути порядок точок, як у файлі.</translation>
</message>
<message>
<source>File's order</source>
<translation>Як у файлі</translation>
</message>
<message>
<source>Hide the other rows.</source>
<translation>Приховати решту рядків.</translation>
</message>
<message>
<source>Only the ticked ({count})</source>
<translation>Лише позначені ({count})</translation>
</message>
<message>
<source>no code</source>
<translation>без коду</translation>
</message>
<message>
<source>in a city</source>
<translation>у місті</translation>
</message>
<message>
<source>in a settlement of urban type</source>
<translation>у селищі</translation>
</message>
<message>
<source>in a village</source>
<translation>у селі</translation>
</message>
<message>
<source>outside settlements</source>
<translation>за межами населених пунктів</translation>
</message>
<message>
<source>The parcel's coordinate system</source>
<translation>Система координат ділянки</translation>
</message>
<message>
<source>The file's coordinate system</source>
<translation>Система координат файлу</translation>
</message>
<message>
<source>The parcel's own</source>
<translation>Та сама, що в ділянки</translation>
</message>
<message>
<source>The file's own</source>
<translation>Та сама, що у файлі</translation>
</message>
<message>
<source>Choose the system…</source>
<translation>Виберіть систему…</translation>
</message>
<message>
<source>Local, or not known</source>
<translation>Місцева або невідома</translation>
</message>
<message>
<source>Another system…</source>
<translation>Інша система…</translation>
</message>
<message>
<source>Limits by Resolution 476…</source>
<translation>Допуски за постановою № 476…</translation>
</message>
<message>
<source>{error:g} m, {place}</source>
<translation>{error:g} м — {place}</translation>
</message>
<message>
<source>The statement's coordinate system</source>
<translation>Система координат відомості</translation>
</message>
<message>
<source>A corner's RMS error, m</source>
<translation>СКП поворотної точки, м</translation>
</message>
<message>
<source>There are no neighbours to fit to, so the corners are only rounded.</source>
<translation>Суміжних ділянок для узгодження немає, тому координати точок лише округлено.</translation>
</message>
<message>
<source>A typed area is for one parcel, but there are {count}. Untick the points of the others, or select this one alone on the map. Or clear the area, to fit each to its recorded one.</source>
<translation>Введена площа стосується однієї ділянки, а їх тут {count}. Зніміть позначки з точок інших ділянок або виберіть на карті лише цю. Або зітріть площу, щоб кожну ділянку узгодити з її записаною площею.</translation>
</message>
<message>
<source>No area is recorded. Type the title's area beside “{box}”, or untick that.</source>
<translation>Площу за документом не записано. Введіть її поруч із позначкою «{box}» або зніміть цю позначку.</translation>
</message>
<message>
<source>Click the columns' headers, and say which hold X and Y.</source>
<translation>Клацніть заголовки стовпців і вкажіть, у яких із них X і Y.</translation>
</message>
<message>
<source>The file can still be used as a list of points: tick the boundary's corners.</source>
<translation>Файл усе ж можна використати як список точок: позначте поворотні точки межі.</translation>
</message>
<message>
<source>Tick at least {count} points for a boundary.</source>
<translation>Щоб побудувати межу, позначте щонайменше {count} точки.</translation>
</message>
<message>
<source>The points are not those that were read before, so your ticks and order are undone.</source>
<translation>Точки відрізняються від прочитаних раніше, тому ваші позначки й порядок скасовано.</translation>
</message>
<message>
<source>The file's heading names a system that the coordinates do not fit: {names}. Check whether they lack their first digits, such as the zone's number in Y.</source>
<translation>У заголовку файлу названо систему, якій координати не відповідають: {names}. Перевірте, чи не пропущено в них перші цифри, наприклад номер зони в Y.</translation>
</message>
<message>
<source>The file's heading names another system than the one chosen: {names}.</source>
<translation>У заголовку файлу названо іншу систему, ніж вибрана: {names}.</translation>
</message>
<message>
<source>The system that you chose last, {crs}, is taken: check it against the documents.</source>
<translation>Узято систему, яку ви вибирали востаннє, — {crs}. Звірте її з документами.</translation>
</message>
<message>
<source>Systems that these coordinates fit: {count}. The one that you chose last, {crs}, is taken: check it against the documents.</source>
<translation>Систем, яким відповідають ці координати: {count}. Узято ту, яку ви вибирали востаннє, — {crs}. Звірте її з документами.</translation>
</message>
<message>
<source>Systems that these coordinates fit: {count}. Choose the one that the documents name.</source>
<translation>Систем, яким відповідають ці координати: {count}. Виберіть у списку ту, яку вказано в документах.</translation>
</message>
<message>
<source>Location: {region}, B {latitude}, L {longitude}.</source>
<translation>Розташування: {region}, B {latitude}, L {longitude}.</translation>
</message>
<message>
<source>{file}: land uses</source>
<translation>{file}: угіддя</translation>
</message>
<message>
<source>{file}: corners</source>
<translation>{file}: поворотні точки</translation>
</message>
<message>
<source>Parcels taken from “{name}” on the map: {count}.</source>
<translation>Ділянок, узятих на карті з «{name}»: {count}.</translation>
</message>
<message>
<source>The parcel has been removed, hidden by a filter or saved anew. Select it on the map again, and press “From the map”.</source>
<translation>Ділянку видалено, приховано фільтром або збережено заново. Виберіть її на карті ще раз і натисніть «З карти».</translation>
</message>
<message>
<source>The rest of “{name}” are its neighbours.</source>
<translation>Суміжними вважаються інші ділянки з «{name}».</translation>
</message>
<message>
<source>The neighbours are taken from “{name}”: nothing else on the map has parcels by this one.</source>
<translation>Суміжні ділянки взято з «{name}»: інших ділянок поруч на карті немає.</translation>
</message>
<message>
<source>The neighbours are taken from “{name}”, as before.</source>
<translation>Суміжні ділянки взято з «{name}», як і минулого разу.</translation>
</message>
<message>
<source>Registered parcels that lie by this one are also in: {names}. It is not checked against them. Choose them in “Neighbours”, if they are the right ones.</source>
<translation>Зареєстровані ділянки поруч із цією є також у: {names}. З ними її не звірено. Виберіть їх у полі «Суміжники», якщо потрібні саме вони.</translation>
</message>
<message>
<source>The neighbours may be in any of these: {names}. To check the parcel, choose the registered ones in “Neighbours”.</source>
<translation>Суміжні ділянки можуть бути в кількох місцях: {names}. Щоб перевірити ділянку, виберіть зареєстровані у списку «Суміжники».</translation>
</message>
<message>
<source>Of the parcel and “{name}”, only one has a known coordinate system, so they cannot be compared. Give the other its system, or choose other neighbours.</source>
<translation>Ділянку не можна зіставити з «{name}»: система координат відома лише для ділянки або лише для суміжників. Задайте відсутню систему або виберіть інших суміжників.</translation>
</message>
<message>
<source>“{name}” has no parcel by this one. Check the coordinate systems of both, and any filter.</source>
<translation>У «{name}» немає жодної ділянки поруч із цією. Перевірте обидві системи координат і фільтр, якщо його задано.</translation>
</message>
<message>
<source>“{name}” could not be read to its end. Its file may be damaged, or its connection lost.</source>
<translation>Не вдалося прочитати «{name}» до кінця. Можливо, файл пошкоджено або втрачено з’єднання.</translation>
</message>
<message>
<source>The table shows the first {count} rows. All are read.</source>
<translation>У таблиці показано перші {count} рядків. Прочитано всі.</translation>
</message>
<message>
<source>The parcel is converted into {crs}, since its neighbours are in that system. For another, choose it in “The statement's coordinate system”.</source>
<translation>Ділянку перераховано в {crs}, бо в цій системі задано суміжні ділянки. Іншу можна вибрати в полі «Система координат відомості».</translation>
</message>
<message>
<source>Coordinates: X and Y, or B and L</source>
<translation>Координати: X і Y або B і L</translation>
</message>
<message>
<source>No Ukrainian system fits these coordinates, nor does the map's.</source>
<translation>Ці координати не відповідають жодній українській системі, ані системі карти.</translation>
</message>
<message>
<source>The map has no system, so the numbers are shown as typed.</source>
<translation>Карта не має системи координат, тому числа показано так, як їх введено.</translation>
</message>
<message>
<source>The point cannot be shown in the map's system.</source>
<translation>Точку не можна показати в системі координат карти.</translation>
</message>
<message>
<source>{place}; the other way round</source>
<translation>{place}; у зворотному порядку</translation>
</message>
<message>
<source>as typed</source>
<translation>як введено</translation>
</message>
<message>
<source>the map's system</source>
<translation>система карти</translation>
</message>
<message>
<source>The map, with no system</source>
<translation>Карта без системи координат</translation>
</message>
<message>
<source>{scope} The project's system must be on one of these datums, and a layer on the other.</source>
<translation>{scope} Система координат проєкту має ґрунтуватися на одній із цих систем, а система шару — на іншій.</translation>
</message>
<message>
<source>Layers in {systems} now go through the {field}. It was proved on a known point.</source>
<translation>Шари в {systems} тепер перераховуються через {field}. Це перевірено на контрольній точці.</translation>
</message>
<message>
<source>With this file QGIS also draws what lies outside the field, in the wrong place. Spheroid's tools give no result there.</source>
<translation>З цим файлом QGIS показує й те, що лежить поза полем, але не на своєму місці. Інструменти Spheroid там результату не дають.</translation>
</message>
<message>
<source>What lies outside the field is not drawn.</source>
<translation>Те, що лежить поза полем, на карті не показується.</translation>
</message>
<message>
<source>Report: geoid for the heights</source>
<translation>Звіт: квазігеоїд для висот точок</translation>
</message>
<message>
<source>Fits a local geoid to benchmarks, and turns the GNSS heights of other points into normal heights.</source>
<translation>Будує локальний квазігеоїд за реперами й перераховує геодезичні висоти (GNSS) інших точок у нормальні.</translation>
</message>
<message>
<source>geoid_h: the geoid's height at the point, m</source>
<translation>geoid_h: висота квазігеоїда в точці, м</translation>
</message>
<message>
<source>height_out: the normal height, m</source>
<translation>height_out: нормальна висота, м</translation>
</message>
<message>
<source>The residuals' fields are those of “Fit a local geoid”.</source>
<translation>Поля залишкових відхилень ті самі, що в інструменті «Побудувати локальний квазігеоїд».</translation>
</message>
<message>
<source>The report's leave-one-out RMS is the error to expect. Outliers stay in the fit, so check the log. A point beyond the margin round the benchmarks gets NULL.</source>
<translation>Очікувана похибка — це СКП перехресної перевірки у звіті. Репери з імовірною грубою помилкою лишаються в обчисленні, тому перегляньте журнал. Точка за межами мережі реперів із невеликим запасом лишається без результату (NULL).</translation>
</message>
<message>
<source>Ready-made models</source>
<translation>Готові моделі</translation>
</message>
<message>
<source>From benchmarks to normal heights</source>
<translation>Від реперів до нормальних висот</translation>
</message>
<message>
<source>Benchmarks' GNSS height</source>
<translation>Геодезична висота реперів (GNSS)</translation>
</message>
<message>
<source>Metres above the ellipsoid.</source>
<translation>Метри над еліпсоїдом.</translation>
</message>
<message>
<source>Benchmarks' levelled height</source>
<translation>Нормальна висота реперів</translation>
</message>
<message>
<source>The normal height in metres.</source>
<translation>Висота з нівелювання в метрах.</translation>
</message>
<message>
<source>Points to convert</source>
<translation>Точки для перерахунку</translation>
</message>
<message>
<source>Points' GNSS height</source>
<translation>Геодезична висота точок (GNSS)</translation>
</message>
<message>
<source>The coefficients, the models compared, and a map of residuals.</source>
<translation>Коефіцієнти, порівняння моделей і карта залишкових відхилень.</translation>
</message>
<message>
<source>Catalogue statements in HTML</source>
<translation>Відомості за каталогом у HTML</translation>
</message>
<message>
<source>Reads a coordinate catalogue, computes its parcels' areas and writes their statements.</source>
<translation>Читає каталог координат, обчислює площі його ділянок і складає відомості.</translation>
</message>
<message>
<source>The parcels stay in the catalogue's system unless you choose another. Moved coordinates are rounded as the catalogue's are, and the statement says where they came from.</source>
<translation>Ділянки лишаються в системі каталогу, якщо не вибрати іншу. Перераховані координати округлюються так само, як у каталозі, а у відомості зазначається їхнє походження.</translation>
</message>
<message>
<source>A change of datum is only as good as its operation: 3.5 m from SK-63 or SK-42 to UCS-2000. For better, use “Transform by common points”. For an unusual file, run “Import a coordinate catalogue” alone: it has more settings.</source>
<translation>Точність зміни датуму залежить від параметрів переходу: із СК-63 чи СК-42 в УСК-2000 це 3,5 м. Точніший результат дає інструмент «Трансформувати за спільними пунктами». Для незвичного файлу запустіть «Імпортувати каталог координат» окремо: там більше налаштувань.</translation>
</message>
<message>
<source>From a catalogue to a statement</source>
<translation>Від каталогу до відомості</translation>
</message>
<message>
<source>The catalogue's system</source>
<translation>Система координат каталогу</translation>
</message>
<message>
<source>A file from “Transform by common points”, used in place of the datum operation. A feature outside the field gets no result.</source>
<translation>Файл з інструмента «Трансформувати за спільними пунктами», що замінює стандартний перехід між системами. Об’єкт за межами поля не отримує результату.</translation>
</message>
<message>
<source>Crimea (01)</source>
<translation>Автономна Республіка Крим (01)</translation>
</message>
<message>
<source>Vinnytsia (05)</source>
<translation>Вінницька область (05)</translation>
</message>
<message>
<source>Volyn (07)</source>
<translation>Волинська область (07)</translation>
</message>
<message>
<source>Dnipropetrovsk (12)</source>
<translation>Дніпропетровська область (12)</translation>
</message>
<message>
<source>Donetsk (14)</source>
<translation>Донецька область (14)</translation>
</message>
<message>
<source>Zhytomyr (18)</source>
<translation>Житомирська область (18)</translation>
</message>
<message>
<source>Zakarpattia (21)</source>
<translation>Закарпатська область (21)</translation>
</message>
<message>
<source>Zaporizhzhia (23)</source>
<translation>Запорізька область (23)</translation>
</message>
<message>
<source>Ivano-Frankivsk (26)</source>
<translation>Івано-Франківська область (26)</translation>
</message>
<message>
<source>Kyiv region (32)</source>
<translation>Київська область (32)</translation>
</message>
<message>
<source>Kirovohrad (35)</source>
<translation>Кіровоградська область (35)</translation>
</message>
<message>
<source>Luhansk (44)</source>
<translation>Луганська область (44)</translation>
</message>
<message>
<source>Lviv (46)</source>
<translation>Львівська область (46)</translation>
</message>
<message>
<source>Mykolaiv (48)</source>
<translation>Миколаївська область (48)</translation>
</message>
<message>
<source>Odessa (51)</source>
<translation>Одеська область (51)</translation>
</message>
<message>
<source>Poltava (53)</source>
<translation>Полтавська область (53)</translation>
</message>
<message>
<source>Rivne (56)</source>
<translation>Рівненська область (56)</translation>
</message>
<message>
<source>Sumy (59)</source>
<translation>Сумська область (59)</translation>
</message>
<message>
<source>Ternopil (61)</source>
<translation>Тернопільська область (61)</translation>
</message>
<message>
<source>Kharkiv (63)</source>
<translation>Харківська область (63)</translation>
</message>
<message>
<source>Kherson (65)</source>
<translation>Херсонська область (65)</translation>
</message>
<message>
<source>Khmelnytsky (68)</source>
<translation>Хмельницька область (68)</translation>
</message>
<message>
<source>Cherkasy (71)</source>
<translation>Черкаська область (71)</translation>
</message>
<message>
<source>Chernivtsi (73)</source>
<translation>Чернівецька область (73)</translation>
</message>
<message>
<source>Chernihiv (74)</source>
<translation>Чернігівська область (74)</translation>
</message>
<message>
<source>Kyiv city (80)</source>
<translation>м. Київ (80)</translation>
</message>
<message>
<source>Sevastopol (85)</source>
<translation>м. Севастополь (85)</translation>
</message>
<message>
<source>Draws the map sheets that cover a district, and gives the district the list of their names.</source>
<translation>Будує аркуші карти, що покривають район, і записує для району список їхніх номенклатур.</translation>
</message>
<message>
<source>The fields are those of “Create map sheet grid” and “Assign map sheets to features”.</source>
<translation>Поля — ті самі, що в інструментах «Створити розграфлення аркушів» і «Визначити аркуші карт для об’єктів».</translation>
</message>
<message>
<source>From a district to its map sheets</source>
<translation>Від району до аркушів карти</translation>
</message>
<message>
<source>Polygons in any coordinate system.</source>
<translation>Полігони в будь-якій системі координат.</translation>
</message>
<message>
<source>Imports a cadastral exchange file, and checks its parcels, land uses, restrictions, points and lines.</source>
<translation>Імпортує кадастровий обмінний файл і перевіряє його ділянки, угіддя, обмеження, точки та лінії.</translation>
</message>
<message>
<source>To check many files, click “Run as Batch Process…”. The fields are those of “Check parcels”.</source>
<translation>Щоб перевірити багато файлів, запустіть модель у пакетному режимі. Поля ті самі, що в «Перевірити ділянки».</translation>
</message>
<message>
<source>From an exchange file to its check</source>
<translation>Від обмінного файлу до його перевірки</translation>
</message>
<message>
<source>Statements of the parts in HTML</source>
<translation>Відомості нових ділянок у HTML</translation>
</message>
<message>
<source>Divides a field by its shares, and prints a statement for each part.</source>
<translation>Ділить поле за частками та друкує відомість для кожної нової ділянки.</translation>
</message>
<message>
<source>The fields are those of “Divide a parcel by shares”. If you choose a coordinate system, the field is moved there before it is cut.</source>
<translation>Поля ті самі, що в інструменті «Поділити ділянку за частками». Якщо вибрати систему координат, ділянку буде перераховано в неї перед поділом.</translation>
</message>
<message>
<source>The field's own corners are rounded too, so that the layer and the statements give the same areas. Each statement names the neighbouring parts, and the field's neighbours in its layer and in the layer of neighbouring parcels.</source>
<translation>Власні точки поля теж округлюються, щоб шар і відомості давали однакові площі. У кожній відомості названо суміжні нові ділянки та суміжників поля з його шару й із шару суміжних ділянок.</translation>
</message>
<message>
<source>From a field and its shares to statements</source>
<translation>Від поля й списку часток до відомостей</translation>
</message>
<message>
<source>Miss when left out</source>
<translation>Відхилення за перехресною перевіркою</translation>
</message>
<message>
<source>Above the model</source>
<translation>Репер вище моделі</translation>
</message>
<message>
<source>Below the model</source>
<translation>Репер нижче моделі</translation>
</message>
<message>
<source>Not checked</source>
<translation>Не перевірено</translation>
</message>
<message>
<source>Within the permitted error</source>
<translation>У межах допустимої похибки</translation>
</message>
</context>
</TS>