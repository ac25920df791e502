<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja">
<context>
    <name>Classification</name>
    <message>
        <source>Agriculture, forestry and fishing</source>
        <translation>農林漁業</translation>
    </message>
    <message>
        <source>Mining and quarrying</source>
        <translation>鉱業・採石業</translation>
    </message>
    <message>
        <source>Manufacturing</source>
        <translation>製造業</translation>
    </message>
    <message>
        <source>Electricity and gas</source>
        <translation>電力・ガス</translation>
    </message>
    <message>
        <source>Water and waste</source>
        <translation>水道・廃棄物処理</translation>
    </message>
    <message>
        <source>Construction</source>
        <translation>建設</translation>
    </message>
    <message>
        <source>Trade</source>
        <translation>商業</translation>
    </message>
    <message>
        <source>Transport and storage</source>
        <translation>運輸・倉庫</translation>
    </message>
    <message>
        <source>Accommodation and food services</source>
        <translation>宿泊・飲食サービス</translation>
    </message>
    <message>
        <source>Information and communication</source>
        <translation>情報通信</translation>
    </message>
    <message>
        <source>Finance and insurance</source>
        <translation>金融・保険</translation>
    </message>
    <message>
        <source>Real estate</source>
        <translation>不動産</translation>
    </message>
    <message>
        <source>Professional and technical services</source>
        <translation>専門・技術サービス</translation>
    </message>
    <message>
        <source>Administrative and support services</source>
        <translation>管理・支援サービス</translation>
    </message>
    <message>
        <source>Public administration and defence</source>
        <translation>公務・国防</translation>
    </message>
    <message>
        <source>Education</source>
        <translation>教育</translation>
    </message>
    <message>
        <source>Health and social work</source>
        <translation>医療・福祉</translation>
    </message>
    <message>
        <source>Arts and recreation</source>
        <translation>芸術・娯楽</translation>
    </message>
    <message>
        <source>Other services</source>
        <translation>その他のサービス</translation>
    </message>
    <message>
        <source>Households as producers</source>
        <translation>生産者としての世帯</translation>
    </message>
    <message>
        <source>Extraterritorial bodies</source>
        <translation>治外法権機関</translation>
    </message>
    <message>
        <source>Agriculture</source>
        <translation>農業</translation>
    </message>
    <message>
        <source>Forestry</source>
        <translation>林業</translation>
    </message>
    <message>
        <source>Fishing</source>
        <translation>漁業</translation>
    </message>
    <message>
        <source>Mining and extraction</source>
        <translation>鉱業</translation>
    </message>
    <message>
        <source>Coal mining</source>
        <translation>石炭鉱業</translation>
    </message>
    <message>
        <source>Oil and gas extraction</source>
        <translation>原油・天然ガス</translation>
    </message>
    <message>
        <source>Metal ore mining</source>
        <translation>金属鉱業</translation>
    </message>
    <message>
        <source>Other mining</source>
        <translation>その他の鉱業</translation>
    </message>
    <message>
        <source>Mining support</source>
        <translation>鉱業支援サービス</translation>
    </message>
    <message>
        <source>Food, beverages and tobacco</source>
        <translation>飲食料品・たばこ</translation>
    </message>
    <message>
        <source>Food</source>
        <translation>食料品</translation>
    </message>
    <message>
        <source>Beverages</source>
        <translation>飲料</translation>
    </message>
    <message>
        <source>Tobacco</source>
        <translation>たばこ</translation>
    </message>
    <message>
        <source>Textiles, clothing and leather</source>
        <translation>繊維製品・衣服・皮革</translation>
    </message>
    <message>
        <source>Textiles</source>
        <translation>繊維製品</translation>
    </message>
    <message>
        <source>Clothing</source>
        <translation>衣服</translation>
    </message>
    <message>
        <source>Leather</source>
        <translation>皮革</translation>
    </message>
    <message>
        <source>Wood, paper and printing</source>
        <translation>木材・紙・印刷</translation>
    </message>
    <message>
        <source>Wood</source>
        <translation>木材</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>紙</translation>
    </message>
    <message>
        <source>Printing</source>
        <translation>印刷</translation>
    </message>
    <message>
        <source>Coke and refined petroleum</source>
        <translation>石油・石炭製品</translation>
    </message>
    <message>
        <source>Chemicals</source>
        <translation>化学製品</translation>
    </message>
    <message>
        <source>Pharmaceuticals</source>
        <translation>医薬品</translation>
    </message>
    <message>
        <source>Rubber and plastics</source>
        <translation>ゴム・プラスチック製品</translation>
    </message>
    <message>
        <source>Non-metallic minerals</source>
        <translation>窯業・土石製品</translation>
    </message>
    <message>
        <source>Basic metals</source>
        <translation>鉄鋼・非鉄金属</translation>
    </message>
    <message>
        <source>Metal products</source>
        <translation>金属製品</translation>
    </message>
    <message>
        <source>Electronics and optics</source>
        <translation>電子・光学機器</translation>
    </message>
    <message>
        <source>Electrical equipment</source>
        <translation>電気機械</translation>
    </message>
    <message>
        <source>Machinery</source>
        <translation>一般機械</translation>
    </message>
    <message>
        <source>Motor vehicles</source>
        <translation>自動車</translation>
    </message>
    <message>
        <source>Other transport equipment</source>
        <translation>その他の輸送機械</translation>
    </message>
    <message>
        <source>Furniture, other manufacturing and repair</source>
        <translation>家具・その他の製造業・修理</translation>
    </message>
    <message>
        <source>Furniture</source>
        <translation>家具</translation>
    </message>
    <message>
        <source>Other manufacturing</source>
        <translation>その他の製造業</translation>
    </message>
    <message>
        <source>Repair and installation of machinery</source>
        <translation>機械の修理・設置</translation>
    </message>
    <message>
        <source>Water and sewerage</source>
        <translation>上下水道</translation>
    </message>
    <message>
        <source>Water supply</source>
        <translation>上水道</translation>
    </message>
    <message>
        <source>Sewerage and waste</source>
        <translation>下水道・廃棄物処理</translation>
    </message>
    <message>
        <source>Sewerage</source>
        <translation>下水道</translation>
    </message>
    <message>
        <source>Waste and remediation</source>
        <translation>廃棄物処理・環境浄化</translation>
    </message>
    <message>
        <source>Waste</source>
        <translation>廃棄物処理</translation>
    </message>
    <message>
        <source>Remediation</source>
        <translation>環境浄化</translation>
    </message>
    <message>
        <source>Building construction</source>
        <translation>建築</translation>
    </message>
    <message>
        <source>Civil engineering</source>
        <translation>土木</translation>
    </message>
    <message>
        <source>Specialised construction</source>
        <translation>専門工事</translation>
    </message>
    <message>
        <source>Motor trade</source>
        <translation>自動車販売・整備</translation>
    </message>
    <message>
        <source>Wholesale trade</source>
        <translation>卸売</translation>
    </message>
    <message>
        <source>Retail trade</source>
        <translation>小売</translation>
    </message>
    <message>
        <source>Land transport</source>
        <translation>陸上輸送</translation>
    </message>
    <message>
        <source>Water transport</source>
        <translation>水運</translation>
    </message>
    <message>
        <source>Air transport</source>
        <translation>航空輸送</translation>
    </message>
    <message>
        <source>Warehousing and transport support</source>
        <translation>倉庫・運輸附帯サービス</translation>
    </message>
    <message>
        <source>Post and couriers</source>
        <translation>郵便・宅配</translation>
    </message>
    <message>
        <source>Accommodation</source>
        <translation>宿泊</translation>
    </message>
    <message>
        <source>Food services</source>
        <translation>飲食サービス</translation>
    </message>
    <message>
        <source>Publishing, film and broadcasting</source>
        <translation>出版・映像・放送</translation>
    </message>
    <message>
        <source>Publishing</source>
        <translation>出版</translation>
    </message>
    <message>
        <source>Film and music</source>
        <translation>映像・音楽</translation>
    </message>
    <message>
        <source>Broadcasting</source>
        <translation>放送</translation>
    </message>
    <message>
        <source>Telecommunications</source>
        <translation>通信</translation>
    </message>
    <message>
        <source>Computer services</source>
        <translation>コンピューター関連サービス</translation>
    </message>
    <message>
        <source>Information services</source>
        <translation>情報サービス</translation>
    </message>
    <message>
        <source>Finance</source>
        <translation>金融</translation>
    </message>
    <message>
        <source>Insurance and pensions</source>
        <translation>保険・年金</translation>
    </message>
    <message>
        <source>Auxiliary financial services</source>
        <translation>金融附帯サービス</translation>
    </message>
    <message>
        <source>Law and accounting</source>
        <translation>法務・会計</translation>
    </message>
    <message>
        <source>Head offices and consultancy</source>
        <translation>本社・経営コンサルティング</translation>
    </message>
    <message>
        <source>Architecture and engineering</source>
        <translation>建築設計・エンジニアリング</translation>
    </message>
    <message>
        <source>Research and development</source>
        <translation>研究開発</translation>
    </message>
    <message>
        <source>Advertising and market research</source>
        <translation>広告・市場調査</translation>
    </message>
    <message>
        <source>Other professional services</source>
        <translation>その他の専門サービス</translation>
    </message>
    <message>
        <source>Veterinary services</source>
        <translation>獣医業</translation>
    </message>
    <message>
        <source>Rental and leasing</source>
        <translation>物品賃貸</translation>
    </message>
    <message>
        <source>Business support services</source>
        <translation>事業支援サービス</translation>
    </message>
    <message>
        <source>Employment services</source>
        <translation>職業紹介・労働者派遣</translation>
    </message>
    <message>
        <source>Travel agencies</source>
        <translation>旅行業</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>警備</translation>
    </message>
    <message>
        <source>Services to buildings</source>
        <translation>建物サービス</translation>
    </message>
    <message>
        <source>Office support</source>
        <translation>事務支援</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>医療</translation>
    </message>
    <message>
        <source>Care and social work</source>
        <translation>介護・社会福祉</translation>
    </message>
    <message>
        <source>Residential care</source>
        <translation>施設介護</translation>
    </message>
    <message>
        <source>Social work</source>
        <translation>社会福祉</translation>
    </message>
    <message>
        <source>Arts, culture and gambling</source>
        <translation>芸術・文化・ギャンブル</translation>
    </message>
    <message>
        <source>Arts and entertainment</source>
        <translation>芸術・興行</translation>
    </message>
    <message>
        <source>Libraries and museums</source>
        <translation>図書館・博物館</translation>
    </message>
    <message>
        <source>Gambling</source>
        <translation>ギャンブル</translation>
    </message>
    <message>
        <source>Sports and recreation</source>
        <translation>スポーツ・娯楽</translation>
    </message>
    <message>
        <source>Membership organisations</source>
        <translation>会員制団体</translation>
    </message>
    <message>
        <source>Repair of personal goods</source>
        <translation>個人・家庭用品の修理</translation>
    </message>
    <message>
        <source>Personal services</source>
        <translation>対個人サービス</translation>
    </message>
    <message>
        <source>Households as employers</source>
        <translation>雇主としての世帯</translation>
    </message>
    <message>
        <source>Households&apos; production for own use</source>
        <translation>世帯の自家用生産</translation>
    </message>
</context>
<context>
    <name>Example</name>
    <message>
        <source>Agriculture</source>
        <translation>農業</translation>
    </message>
    <message>
        <source>Forestry</source>
        <translation>林業</translation>
    </message>
    <message>
        <source>Fishing</source>
        <translation>漁業</translation>
    </message>
    <message>
        <source>Oil and gas extraction</source>
        <translation>原油・天然ガス</translation>
    </message>
    <message>
        <source>Ore mining and quarrying</source>
        <translation>金属・非金属鉱物</translation>
    </message>
    <message>
        <source>Food and beverages</source>
        <translation>飲食料品</translation>
    </message>
    <message>
        <source>Textiles and clothing</source>
        <translation>繊維製品・衣服</translation>
    </message>
    <message>
        <source>Wood products</source>
        <translation>木材・木製品</translation>
    </message>
    <message>
        <source>Paper and printing</source>
        <translation>紙・印刷</translation>
    </message>
    <message>
        <source>Refined petroleum</source>
        <translation>石油製品</translation>
    </message>
    <message>
        <source>Chemicals</source>
        <translation>化学製品</translation>
    </message>
    <message>
        <source>Rubber and plastics</source>
        <translation>ゴム・プラスチック製品</translation>
    </message>
    <message>
        <source>Cement and glass</source>
        <translation>セメント・ガラス</translation>
    </message>
    <message>
        <source>Basic metals</source>
        <translation>鉄鋼・非鉄金属</translation>
    </message>
    <message>
        <source>Machinery</source>
        <translation>一般機械</translation>
    </message>
    <message>
        <source>Electronics</source>
        <translation>電子機器</translation>
    </message>
    <message>
        <source>Motor vehicles</source>
        <translation>自動車</translation>
    </message>
    <message>
        <source>Electricity and water</source>
        <translation>電力・水道</translation>
    </message>
    <message>
        <source>Construction</source>
        <translation>建設</translation>
    </message>
    <message>
        <source>Wholesale and retail</source>
        <translation>商業</translation>
    </message>
    <message>
        <source>Transport</source>
        <translation>運輸</translation>
    </message>
    <message>
        <source>Hotels and restaurants</source>
        <translation>宿泊・飲食サービス</translation>
    </message>
    <message>
        <source>Finance and insurance</source>
        <translation>金融・保険</translation>
    </message>
    <message>
        <source>Business services</source>
        <translation>対事業所サービス</translation>
    </message>
    <message>
        <source>Health and education</source>
        <translation>医療・教育</translation>
    </message>
    <message>
        <source>Crops</source>
        <translation>耕種農業</translation>
    </message>
    <message>
        <source>Livestock</source>
        <translation>畜産</translation>
    </message>
    <message>
        <source>Electricity</source>
        <translation>電力</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>水道</translation>
    </message>
</context>
<context>
    <name>Solver</name>
    <message>
        <source>Nodes of the tree</source>
        <translation>探索木のノード数</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Finds the best ordering and proves it, or says how close it came. Use it unless you study the methods themselves.</source>
        <translation>最良の序列を求めて最適性を証明するか、最適値にどこまで迫ったかを示します。解法そのものを研究する場合以外は、これを使ってください。</translation>
    </message>
    <message>
        <source>one round of work on the bound</source>
        <translation>上界を改善する処理の1巡</translation>
    </message>
    <message>
        <source>Branch and cut</source>
        <translation>分枝カット法</translation>
    </message>
    <message>
        <source>The textbook exact method, on linear programmes. Use it to confirm a proof by another route, on up to about 100 sectors.</source>
        <translation>線形計画に基づく標準的な厳密解法です。約100部門までの表で、証明を別の方法で確かめるのに使います。</translation>
    </message>
    <message>
        <source>one phase, that is, one linear programme</source>
        <translation>1フェーズ、つまり線形計画問題1つ</translation>
    </message>
    <message>
        <source>3-cycles</source>
        <translation>3-閉路</translation>
    </message>
    <message>
        <source>Which of the violated 3-cycles each phase adds.</source>
        <translation>違反している3-閉路のうち、各フェーズでどれを追加するかを選びます。</translation>
    </message>
    <message>
        <source>The k most violated</source>
        <translation>違反の大きい k 個</translation>
    </message>
    <message>
        <source>All</source>
        <translation>すべて</translation>
    </message>
    <message>
        <source>Arc-disjoint</source>
        <translation>枝を共有しないもの</translation>
    </message>
    <message>
        <source>Cuts in a phase (k)</source>
        <translation>フェーズごとのカット数 (k)</translation>
    </message>
    <message>
        <source>How many of the most violated cuts each phase adds.</source>
        <translation>違反の大きいカットを各フェーズでいくつ追加するかを指定します。</translation>
    </message>
    <message>
        <source>Fences</source>
        <translation>フェンス</translation>
    </message>
    <message>
        <source>Seek fences when no 3-cycle is violated.</source>
        <translation>違反している3-閉路がないとき、フェンスを探します。</translation>
    </message>
    <message>
        <source>Most pales</source>
        <translation>杭の最大数</translation>
    </message>
    <message>
        <source>The size of the largest fence that is sought.</source>
        <translation>探すフェンスの最大の大きさです。</translation>
    </message>
    <message>
        <source>Möbius ladders</source>
        <translation>メビウスの梯子</translation>
    </message>
    <message>
        <source>Seek ladders of both orientations when no fence is violated.</source>
        <translation>違反しているフェンスがないとき、両方の向きの梯子を探します。</translation>
    </message>
    <message>
        <source>Remove slack rows</source>
        <translation>非有効な行を削除</translation>
    </message>
    <message>
        <source>Keep the programme small by removing the cuts that do not bind.</source>
        <translation>効いていないカットを削除して、問題を小さく保ちます。</translation>
    </message>
    <message>
        <source>Simplex method</source>
        <translation>単体法</translation>
    </message>
    <message>
        <source>The dual method goes on from the last solution after cuts are added.</source>
        <translation>双対単体法は、カットの追加後に直前の解から計算を続けます。</translation>
    </message>
    <message>
        <source>Dual</source>
        <translation>双対</translation>
    </message>
    <message>
        <source>Primal</source>
        <translation>主</translation>
    </message>
    <message>
        <source>Simplex iterations</source>
        <translation>単体法の反復数</translation>
    </message>
    <message>
        <source>Chanas–Kobylański</source>
        <translation>Chanas–Kobylański</translation>
    </message>
    <message>
        <source>Sorts by insertion, reverses and sorts again. Use it as the classic baseline among improvement methods.</source>
        <translation>挿入で並べ替え、反転して、再び並べ替えます。改善法の古典的な比較基準として使います。</translation>
    </message>
    <message>
        <source>one sorting until nothing moves, and a reversal</source>
        <translation>動きがなくなるまでの並べ替え1回と反転</translation>
    </message>
    <message>
        <source>Chenery–Watanabe</source>
        <translation>Chenery–Watanabe</translation>
    </message>
    <message>
        <source>Ranks the sectors by sales over purchases. Use it as the classic baseline: it is instant, and well short of the optimum.</source>
        <translation>販売額と購入額の比で部門を順位付けします。古典的な比較基準として使います。すぐに終わりますが、最適値には遠く及びません。</translation>
    </message>
    <message>
        <source>the one ranking</source>
        <translation>1回限りの順位付け</translation>
    </message>
    <message>
        <source>GRASP</source>
        <translation>GRASP</translation>
    </message>
    <message>
        <source>Builds many greedy random orderings and relinks the best. Use it for a quick near-optimal ordering without a proof.</source>
        <translation>ランダム化貪欲法で多数の序列を作り、良いものどうしを再結合します。証明なしで最適に近い序列を手早く得るのに使います。</translation>
    </message>
    <message>
        <source>one construction, with its search and relinking</source>
        <translation>構築1回と、それに伴う探索と再結合</translation>
    </message>
    <message>
        <source>Candidate list (β)</source>
        <translation>候補リスト (β)</translation>
    </message>
    <message>
        <source>The share of the sectors from which the next is drawn. Less is greedier.</source>
        <translation>次の部門を選ぶ候補とする部門の割合です。小さいほど貪欲になります。</translation>
    </message>
    <message>
        <source>Local search</source>
        <translation>局所探索</translation>
    </message>
    <message>
        <source>Make the one best exchange, or go on until none gains.</source>
        <translation>最良の交換を1回だけ行うか、改善がなくなるまで続けるかを選びます。</translation>
    </message>
    <message>
        <source>One exchange</source>
        <translation>交換1回</translation>
    </message>
    <message>
        <source>Full descent</source>
        <translation>改善がなくなるまで</translation>
    </message>
    <message>
        <source>Path relinking</source>
        <translation>パス再結合</translation>
    </message>
    <message>
        <source>Search the path from a good new ordering to an elite one.</source>
        <translation>新しい良い序列からエリート序列へのパスを探索します。</translation>
    </message>
    <message>
        <source>Elite list (ρ)</source>
        <translation>エリートリスト (ρ)</translation>
    </message>
    <message>
        <source>How many elite orderings are kept, as a share of the number of sectors.</source>
        <translation>保持するエリート序列の数を、部門数に対する割合で指定します。</translation>
    </message>
    <message>
        <source>Patience (γ)</source>
        <translation>待機回数 (γ)</translation>
    </message>
    <message>
        <source>After this many iterations without a new elite ordering, the list grows.</source>
        <translation>新しいエリート序列がないままこの回数だけ反復すると、リストを拡張します。</translation>
    </message>
    <message>
        <source>Expansions</source>
        <translation>拡張回数</translation>
    </message>
    <message>
        <source>How often the elite list may grow before it is built anew.</source>
        <translation>エリートリストを作り直すまでに拡張できる回数です。</translation>
    </message>
    <message>
        <source>Paths relinked</source>
        <translation>再結合したパス数</translation>
    </message>
    <message>
        <source>Memetic search</source>
        <translation>ミーム的探索</translation>
    </message>
    <message>
        <source>Breeds very good orderings for as long as you allow, and proves nothing. Use it on problems that are too hard for a proof.</source>
        <translation>時間の許す限り交配を重ねて非常に良い序列を作りますが、証明はしません。証明が難しすぎる問題に使います。</translation>
    </message>
    <message>
        <source>one child, improved to a local optimum</source>
        <translation>子を1つ作り、局所最適解まで改善する処理</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>個体数</translation>
    </message>
    <message>
        <source>How many orderings breed together. Longer runs do better with more.</source>
        <translation>交配させる序列の数です。長い実行では多いほうが有利です。</translation>
    </message>
    <message>
        <source>Partition</source>
        <translation>分割法</translation>
    </message>
    <message>
        <source>Branch and bound that splits the sectors in two, again and again, for its orderings. Use it to study how a heuristic shortens an exact search.</source>
        <translation>部門の二分割を繰り返して序列を得る分枝限定法です。ヒューリスティックが厳密探索をどれだけ短縮するかを調べるのに使います。</translation>
    </message>
    <message>
        <source>one linear programme</source>
        <translation>線形計画問題1つ</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>方式</translation>
    </message>
    <message>
        <source>Without the heuristic, with it at each node, or also choosing the next node by it.</source>
        <translation>ヒューリスティックを使わないか、各ノードで使うか、次のノードの選択にも使うかを選びます。</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>基本</translation>
    </message>
    <message>
        <source>H</source>
        <translation>H</translation>
    </message>
    <message>
        <source>H+NS</source>
        <translation>H+NS</translation>
    </message>
    <message>
        <source>Largest exact part</source>
        <translation>厳密に解く部分の上限</translation>
    </message>
    <message>
        <source>Parts of up to this many sectors are solved and not split.</source>
        <translation>部門数がこれ以下の部分は、分割せずに解きます。</translation>
    </message>
    <message>
        <source>Relax and cut</source>
        <translation>緩和カット法</translation>
    </message>
    <message>
        <source>Guides a heuristic by a Lagrangian bound, and often proves the optimum. Use it for an ordering with a guarantee, without linear programmes.</source>
        <translation>ラグランジュ緩和の上界でヒューリスティックを導き、多くの場合は最適性も証明します。線形計画を使わずに保証付きの序列を得るのに使います。</translation>
    </message>
    <message>
        <source>one subgradient step, and their limit is the paper’s ζ</source>
        <translation>劣勾配法の1ステップ（回数の上限は論文の ζ）</translation>
    </message>
    <message>
        <source>Heuristic</source>
        <translation>ヒューリスティック</translation>
    </message>
    <message>
        <source>Start each ordering from the relaxation’s solution or from its costs.</source>
        <translation>各序列を緩和問題の解から作るか、そのコストから作るかを選びます。</translation>
    </message>
    <message>
        <source>Node degree</source>
        <translation>ノードの次数</translation>
    </message>
    <message>
        <source>Position cost</source>
        <translation>位置コスト</translation>
    </message>
    <message>
        <source>First step size (α)</source>
        <translation>初期ステップ幅 (α)</translation>
    </message>
    <message>
        <source>It halves after ζ/20 iterations without a better bound.</source>
        <translation>上界が改善しないまま ζ/20 回反復すると半分になります。</translation>
    </message>
    <message>
        <source>New cycles per arc (η)</source>
        <translation>枝ごとの新規閉路数 (η)</translation>
    </message>
    <message>
        <source>In each iteration. It becomes 100 + ζ/100 once the gap is under 1 %.</source>
        <translation>1反復あたりの数です。ギャップが1%未満になると 100 + ζ/100 になります。</translation>
    </message>
    <message>
        <source>Longest shift</source>
        <translation>シフトの最大長</translation>
    </message>
    <message>
        <source>How many neighbouring sectors may move in one piece; 0 for no shifts.</source>
        <translation>まとめて動かせる隣接部門の数です。0ではシフトしません。</translation>
    </message>
    <message>
        <source>2-opt</source>
        <translation>2-opt</translation>
    </message>
    <message>
        <source>Also exchange two sectors.</source>
        <translation>2部門の交換も行います。</translation>
    </message>
    <message>
        <source>3-opt</source>
        <translation>3-opt</translation>
    </message>
    <message>
        <source>Also exchange three sectors.</source>
        <translation>3部門の交換も行います。</translation>
    </message>
    <message>
        <source>Reach (δ)</source>
        <translation>探索範囲 (δ)</translation>
    </message>
    <message>
        <source>How many ranks away 2-opt and 3-opt look.</source>
        <translation>2-opt と 3-opt で、順位がいくつ離れた部門まで調べるかを指定します。</translation>
    </message>
    <message>
        <source>Gap without the constant term</source>
        <translation>定数項を除いたギャップ</translation>
    </message>
    <message>
        <source>Most cycles dualised at once</source>
        <translation>同時に双対化した閉路の最大数</translation>
    </message>
    <message>
        <source>Sifting</source>
        <translation>ふるい分け法</translation>
    </message>
    <message>
        <source>Fixes the pairs with the largest net flows first. Use it to see how far that simple rule goes.</source>
        <translation>純取引額の大きい部門対から順に確定します。この単純な規則がどこまで通用するかを見るのに使います。</translation>
    </message>
    <message>
        <source>one step of the procedures W2 and W1</source>
        <translation>手続き W2 と W1 の1ステップ</translation>
    </message>
    <message>
        <source>After a contradiction</source>
        <translation>矛盾が生じたとき</translation>
    </message>
    <message>
        <source>The paper stops there. Skip the pairs that contradict and go on, or order the open pairs optimally.</source>
        <translation>論文ではそこで終了します。矛盾する対を飛ばして続けるか、未確定の対を最適に並べるかを選びます。</translation>
    </message>
    <message>
        <source>Skip and go on</source>
        <translation>飛ばして続ける</translation>
    </message>
    <message>
        <source>Solve the rest</source>
        <translation>残りを解く</translation>
    </message>
    <message>
        <source>Pairs fixed by sifting</source>
        <translation>ふるい分けで確定した対の数</translation>
    </message>
    <message>
        <source>Annealing</source>
        <translation>焼きなまし</translation>
    </message>
    <message>
        <source>Passes that improve each of the first orderings. The paper has none.</source>
        <translation>最初の各順序を改善する反復の回数です。原論文では行いません。</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>The file that holds the table.</source>
        <translation>表の入ったファイルです。</translation>
    </message>
    <message>
        <source>Print JSON, for programs.</source>
        <translation>プログラム向けに JSON で出力します。</translation>
    </message>
    <message>
        <source>Start the random numbers from this. The default is 1.</source>
        <translation>乱数のシードです。既定値は1です。</translation>
    </message>
    <message>
        <source>Use this many threads. The default is one for each core.</source>
        <translation>使用するスレッド数です。既定ではコアごとに1つです。</translation>
    </message>
    <message>
        <source>Print this help.</source>
        <translation>このヘルプを表示します。</translation>
    </message>
    <message>
        <source>See triangulum-cli %1 --help.</source>
        <translation>triangulum-cli %1 --help を参照してください。</translation>
    </message>
    <message>
        <source>Usage: triangulum-cli %1 [options]</source>
        <translation>使い方: triangulum-cli %1 [オプション]</translation>
    </message>
    <message>
        <source>Name the file to read.</source>
        <translation>読み込むファイルを指定してください。</translation>
    </message>
    <message>
        <source>%1 is one argument too many.</source>
        <translation>引数 %1 は余分です。</translation>
    </message>
    <message>
        <source>--%1 needs a number from %2 to %3, not %4.</source>
        <translation>--%1 には %4 ではなく、%2 から %3 までの数を指定してください。</translation>
    </message>
    <message>
        <source>--%1 needs a whole number from %2 to %3, not %4.</source>
        <translation>--%1 には %4 ではなく、%2 から %3 までの整数を指定してください。</translation>
    </message>
    <message>
        <source>--%1 needs one of %2, not %3.</source>
        <translation>--%1 には %3 ではなく、%2 のいずれかを指定してください。</translation>
    </message>
    <message>
        <source>--export needs a kind and a format, such as heatmap.pdf, not %1. The kinds are %2.</source>
        <translation>--export には %1 ではなく、heatmap.pdf のように種類と形式を指定してください。種類は %2 です。</translation>
    </message>
    <message>
        <source>The folder %1 cannot be made.</source>
        <translation>フォルダー %1 を作成できません。</translation>
    </message>
    <message>
        <source>The batch was stopped before this file.</source>
        <translation>一括処理はこのファイルの前で停止されました。</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>失敗</translation>
    </message>
    <message>
        <source>Write one line for each table (.xlsx, .csv, .tsv, .tex).</source>
        <translation>表ごとに1行を書き出します (.xlsx, .csv, .tsv, .tex)。</translation>
    </message>
    <message>
        <source>Write this for each table, such as heatmap.pdf. The kinds are %1.</source>
        <translation>表ごとに書き出すものを heatmap.pdf のように指定します。種類は %1 です。</translation>
    </message>
    <message>
        <source>Where those files go. The default is the current folder.</source>
        <translation>それらのファイルの保存先です。既定は現在のフォルダーです。</translation>
    </message>
    <message>
        <source>Failed: %1 of %2.</source>
        <translation>%2 件中 %1 件が失敗しました。</translation>
    </message>
    <message>
        <source>Triangulate every table of many files, and sum the results up.</source>
        <translation>複数のファイルのすべての表を三角化し、結果をまとめます。</translation>
    </message>
    <message>
        <source>Sectors in common: %1</source>
        <translation>共通の部門数: %1</translation>
    </message>
    <message>
        <source>Kendall’s τ</source>
        <translation>ケンドールの τ</translation>
    </message>
    <message>
        <source>Spearman’s ρ</source>
        <translation>スピアマンの ρ</translation>
    </message>
    <message>
        <source>A comparison needs two tables at least: two files, or one that holds several.</source>
        <translation>比較には2つ以上の表が必要です。ファイルを2つ、または複数の表を含むファイルを1つ指定してください。</translation>
    </message>
    <message>
        <source>%1: not in every table, and so not compared: %2.</source>
        <translation>%1: 一部の表にないため比較しない部門: %2。</translation>
    </message>
    <message>
        <source>Triangulate several tables, and say how far their orderings agree.</source>
        <translation>複数の表を三角化し、序列がどの程度一致するかを示します。</translation>
    </message>
    <message>
        <source>economy (the default) resembles a real table; euclidean is Belloni and Lucena’s hard kind.</source>
        <translation>economy（既定）は実際の表に似たもの、euclidean は Belloni と Lucena による難しい問題です。</translation>
    </message>
    <message>
        <source>How many sectors. The default is 50.</source>
        <translation>部門数です。既定値は50です。</translation>
    </message>
    <message>
        <source>For euclidean, the share of zero cells: 0.6 (series A, the default), 0.4 (B) or 0.2 (C).</source>
        <translation>euclidean でのゼロのセルの割合です: 0.6（系列 A、既定）、0.4 (B)、0.2 (C)。</translation>
    </message>
    <message>
        <source>The file to write (.xlsx, .csv, .tsv, .tex).</source>
        <translation>書き出すファイルです (.xlsx, .csv, .tsv, .tex)。</translation>
    </message>
    <message>
        <source>--kind needs economy or euclidean, not %1.</source>
        <translation>--kind には %1 ではなく、economy か euclidean を指定してください。</translation>
    </message>
    <message>
        <source>--zeros goes with --kind euclidean.</source>
        <translation>--zeros は --kind euclidean と併せて使います。</translation>
    </message>
    <message>
        <source>Name the file to write, with --output.</source>
        <translation>書き出すファイルを --output で指定してください。</translation>
    </message>
    <message>
        <source>Write a random table, for trying the methods.</source>
        <translation>解法を試すためのランダムな表を書き出します。</translation>
    </message>
    <message>
        <source>--weights needs flows, technical or allocation, not %1.</source>
        <translation>--weights には %1 ではなく、flows、technical、allocation のいずれかを指定してください。</translation>
    </message>
    <message>
        <source>%1 is a study, whose tables are read already, so --%2 does not apply.</source>
        <translation>%1 はプロジェクトで、表は読み込み済みのため、--%2 は使えません。</translation>
    </message>
    <message>
        <source>The study has no table.</source>
        <translation>プロジェクトに表がありません。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 has no table %2. Its tables are:</source>
        <translation>%1 に表 %2 はありません。含まれる表:</translation>
    </message>
    <message>
        <source>%1 has no sector %2 to leave out.</source>
        <translation>%1 に、除外する部門 %2 はありません。</translation>
    </message>
    <message>
        <source>Which table of the file, by the id or name that inspect shows.</source>
        <translation>ファイル内の表を、inspect が示す ID か名前で指定します。</translation>
    </message>
    <message>
        <source>The cells of the flows, without labels or totals, such as C8:BU78.</source>
        <translation>ラベルと合計を除く取引額のセル範囲です（例: C8:BU78）。</translation>
    </message>
    <message>
        <source>The encoding of a text file, such as windows-1252.</source>
        <translation>テキストファイルの文字コードです（例: windows-1252）。</translation>
    </message>
    <message>
        <source>comma, semicolon, tab, bar or space.</source>
        <translation>comma、semicolon、tab、bar、space のいずれかです。</translation>
    </message>
    <message>
        <source>Look on this sheet only.</source>
        <translation>このシートだけを調べます。</translation>
    </message>
    <message>
        <source>The row (93) or column (CV) of total output.</source>
        <translation>国内生産額の行 (93) または列 (CV) です。</translation>
    </message>
    <message>
        <source>Swap suppliers and users.</source>
        <translation>供給部門と需要部門を入れ替えます。</translation>
    </message>
    <message>
        <source>Leave out the sector with this code or name. It may be given several times.</source>
        <translation>このコードまたは名前の部門を除外します。複数回指定できます。</translation>
    </message>
    <message>
        <source>Set negative cells to zero.</source>
        <translation>負のセルをゼロにします。</translation>
    </message>
    <message>
        <source>The decimal mark: point or comma.</source>
        <translation>小数点の記号です: point または comma。</translation>
    </message>
    <message>
        <source>%1 holds several tables. Choose one with --table ID:</source>
        <translation>%1 には複数の表があります。--table ID で1つ選んでください:</translation>
    </message>
    <message>
        <source>Coefficients need each sector’s total output, and none was found in %1. Give its row or column with --total-output.</source>
        <translation>係数には各部門の国内生産額が必要ですが、%1 には見つかりません。その行または列を --total-output で指定してください。</translation>
    </message>
    <message>
        <source>What to triangulate: flows (the default), or technical or allocation coefficients.</source>
        <translation>三角化の対象です: flows（取引額、既定）、technical（投入係数）、allocation（配分係数）。</translation>
    </message>
    <message>
        <source>Count entries smaller than this as zero.</source>
        <translation>これより小さい値をゼロとみなします。</translation>
    </message>
    <message>
        <source>Read %1.</source>
        <translation>%1を読み込みました。</translation>
    </message>
    <message>
        <source>Table %1: %2</source>
        <translation>表 %1: %2</translation>
    </message>
    <message>
        <source>%1, from %2 to %3.</source>
        <translation>%1、%2から%3まで。</translation>
    </message>
    <message>
        <source>In the order of the file, %1 of %2 lies above the diagonal: a linearity of %3.</source>
        <translation>ファイルの順では、%2 のうち %1 が対角線より上にあり、線形度は %3 です。</translation>
    </message>
    <message>
        <source>Table %1 cannot be read. %2</source>
        <translation>表 %1 を読み込めません。%2</translation>
    </message>
    <message>
        <source>Show which tables a file holds, and how each was read.</source>
        <translation>ファイルに含まれる表と、それぞれをどう読み込んだかを示します。</translation>
    </message>
    <message>
        <source>Constraints: %1.</source>
        <translation>制約: %1。</translation>
    </message>
    <message>
        <source>%1  iteration %2  linearity %3  gap %4</source>
        <translation>%1  反復 %2  線形度 %3  ギャップ %4</translation>
    </message>
    <message>
        <source>Usage: triangulum-cli COMMAND [options]

Orders the sectors of an input-output table so that the most flow lies above the diagonal.
</source>
        <translation>使い方: triangulum-cli コマンド [オプション]

対角線より上の取引額が最大になるように、産業連関表の部門を並べます。
</translation>
    </message>
    <message>
        <source>Each command takes --help.</source>
        <translation>どのコマンドでも --help を使えます。</translation>
    </message>
    <message>
        <source>Name a command.</source>
        <translation>コマンドを指定してください。</translation>
    </message>
    <message>
        <source>There is no command %1.</source>
        <translation>コマンド %1 はありません。</translation>
    </message>
    <message>
        <source>The result cannot be written to standard output.</source>
        <translation>結果を標準出力に書き出せません。</translation>
    </message>
    <message>
        <source>Cite: %1</source>
        <translation>文献: %1</translation>
    </message>
    <message>
        <source>An iteration is %1. With no limit given: %2</source>
        <translation>1反復は、%1です。上限を指定しない場合: %2</translation>
    </message>
    <message>
        <source>List the methods, with their citations and parameters.</source>
        <translation>解法を、文献とパラメーターとともに一覧表示します。</translation>
    </message>
    <message>
        <source>--%1 needs a length such as 8.5cm, 85mm or 3.4in, not %2.</source>
        <translation>--%1 には %2 ではなく、8.5cm、85mm、3.4in のような長さを指定してください。</translation>
    </message>
    <message>
        <source>The height of figures. By default it follows from the width.</source>
        <translation>図の高さです。既定では幅から決まります。</translation>
    </message>
    <message>
        <source>The resolution of PNG files. The default is 300.</source>
        <translation>PNG ファイルの解像度です。既定値は300です。</translation>
    </message>
    <message>
        <source>The size of the text in figures. The default is 9.</source>
        <translation>図の文字サイズです。既定値は9です。</translation>
    </message>
    <message>
        <source>A title above the figures.</source>
        <translation>図の上に付けるタイトルです。</translation>
    </message>
    <message>
        <source>Label figures with the sectors’ codes instead of their names.</source>
        <translation>図のラベルに部門名ではなくコードを使います。</translation>
    </message>
    <message>
        <source>Draw figures without colour.</source>
        <translation>図を色なしで描きます。</translation>
    </message>
    <message>
        <source>For CSV files: comma (the default), semicolon or tab.</source>
        <translation>CSV ファイル用: comma（既定）、semicolon、tab。</translation>
    </message>
    <message>
        <source>For CSV files: point (the default) or comma.</source>
        <translation>CSV ファイル用: point（既定）、comma。</translation>
    </message>
    <message>
        <source>A comma cannot be both the separator and the decimal mark.</source>
        <translation>カンマを区切り文字と小数点の両方には使えません。</translation>
    </message>
    <message>
        <source>%1 cannot be written: its folder does not exist.</source>
        <translation>%1 を書き出せません。フォルダーが存在しません。</translation>
    </message>
    <message>
        <source>Write the sectors’ ranks in each table (.xlsx, .csv, .tsv, .tex).</source>
        <translation>各表での部門の順位を書き出します (.xlsx, .csv, .tsv, .tex)。</translation>
    </message>
    <message>
        <source>Write the triangulated table (.xlsx, .csv, .tsv, .tex), the ordering (.json), the problem in LOLIB’s format (.mat, .lop) or the report (.pdf).</source>
        <translation>三角化した表 (.xlsx, .csv, .tsv, .tex)、序列 (.json)、LOLIB 形式の問題 (.mat, .lop)、またはレポート (.pdf) を書き出します。</translation>
    </message>
    <message>
        <source>Write a study, which the window opens (.triangulum).</source>
        <translation>ウィンドウで開けるプロジェクトを書き出します (.triangulum)。</translation>
    </message>
    <message>
        <source>%1 is named for two exports.</source>
        <translation>%1 が2つの出力先に指定されています。</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1～%2</translation>
    </message>
    <message>
        <source>The method %1 has no parameter %2. See triangulum-cli methods.</source>
        <translation>解法 %1 にパラメーター %2 はありません。triangulum-cli methods を参照してください。</translation>
    </message>
    <message>
        <source>The parameter %1 takes %2, not %3.</source>
        <translation>パラメーター %1 に指定できるのは %2 で、%3 は使えません。</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>順位</translation>
    </message>
    <message>
        <source>Earliest</source>
        <translation>最上位</translation>
    </message>
    <message>
        <source>Latest</source>
        <translation>最下位</translation>
    </message>
    <message>
        <source>Sector</source>
        <translation>部門</translation>
    </message>
    <message>
        <source>Above the diagonal</source>
        <translation>対角線より上</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>上界</translation>
    </message>
    <message>
        <source>Off the diagonal</source>
        <translation>対角線以外</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>解法</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>反復数</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Best seed</source>
        <translation>最良のシード</translation>
    </message>
    <message>
        <source>Best linearity</source>
        <translation>最良の線形度</translation>
    </message>
    <message>
        <source>Mean of %1 seeds</source>
        <translation>シード %1 個の平均</translation>
    </message>
    <message>
        <source>There is no method %1. The methods are %2.</source>
        <translation>解法 %1 はありません。解法は %2 です。</translation>
    </message>
    <message>
        <source>One of %1. The first is the default.</source>
        <translation>%1 のいずれかです。既定は最初のものです。</translation>
    </message>
    <message>
        <source>Set a parameter of the method, as triangulum-cli methods lists them.</source>
        <translation>triangulum-cli methods に示される解法のパラメーターを設定します。</translation>
    </message>
    <message>
        <source>End the run after this time.</source>
        <translation>この時間で実行を終了します。</translation>
    </message>
    <message>
        <source>End the run after this many iterations.</source>
        <translation>この反復数で実行を終了します。</translation>
    </message>
    <message>
        <source>Run with this many seeds, counting up, and report the best, the mean and the spread.</source>
        <translation>この個数の連番のシードで実行し、最良値、平均、ばらつきを示します。</translation>
    </message>
    <message>
        <source>The method %1 draws no random numbers, so --seeds does not apply.</source>
        <translation>解法 %1 は乱数を使わないため、--seeds は使えません。</translation>
    </message>
    <message>
        <source>Pin the sector with this code or name first.</source>
        <translation>このコードまたは名前の部門を先頭に固定します。</translation>
    </message>
    <message>
        <source>Pin the sector with this code or name last.</source>
        <translation>このコードまたは名前の部門を末尾に固定します。</translation>
    </message>
    <message>
        <source>Require this sector before the one of the matching --later.</source>
        <translation>この部門を、対応する --later の部門より前に置きます。</translation>
    </message>
    <message>
        <source>Goes with --earlier. The pair may be given several times.</source>
        <translation>--earlier と対で使います。この対は複数回指定できます。</translation>
    </message>
    <message>
        <source>Each --earlier needs one --later.</source>
        <translation>--earlier ごとに --later が1つ必要です。</translation>
    </message>
    <message>
        <source>%1 is not the code or name of exactly one sector.</source>
        <translation>%1 は、部門を1つに特定できるコードや名前ではありません。</translation>
    </message>
    <message>
        <source>Also print the log of phases, which branch-and-cut keeps.</source>
        <translation>branch-and-cut が記録するフェーズのログも表示します。</translation>
    </message>
    <message>
        <source>Triangulate a table, and write the result and its figures.</source>
        <translation>表を三角化し、結果と図を書き出します。</translation>
    </message>
    <message>
        <source>As published</source>
        <translation>公表時の順</translation>
    </message>
    <message>
        <source>Triangulated</source>
        <translation>三角化後</translation>
    </message>
    <message>
        <source>Triangulated Table</source>
        <translation>三角化した表</translation>
    </message>
    <message>
        <source>Ordering and Measures</source>
        <translation>序列と指標</translation>
    </message>
    <message>
        <source>Feedback Flows</source>
        <translation>逆流</translation>
    </message>
    <message>
        <source>Table of Methods</source>
        <translation>解法の比較表</translation>
    </message>
    <message>
        <source>Convergence Data</source>
        <translation>収束データ</translation>
    </message>
    <message>
        <source>Ranks Compared</source>
        <translation>順位の比較</translation>
    </message>
    <message>
        <source>Rank Correlations</source>
        <translation>順位相関</translation>
    </message>
    <message>
        <source>Problem for Other Solvers (LOLIB)</source>
        <translation>他のソルバー用の問題 (LOLIB)</translation>
    </message>
    <message>
        <source>Heatmap</source>
        <translation>ヒートマップ</translation>
    </message>
    <message>
        <source>Heatmaps Before and After</source>
        <translation>三角化前後のヒートマップ</translation>
    </message>
    <message>
        <source>Convergence Plot</source>
        <translation>収束グラフ</translation>
    </message>
    <message>
        <source>Heatmaps Side by Side</source>
        <translation>ヒートマップの並列表示</translation>
    </message>
    <message>
        <source>Slope Chart of Ranks</source>
        <translation>順位のスロープチャート</translation>
    </message>
    <message>
        <source>Series of Linearities</source>
        <translation>線形度の推移</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>レポート</translation>
    </message>
    <message>
        <source>The picture cannot be written: %1.</source>
        <translation>画像を書き出せません: %1。</translation>
    </message>
    <message>
        <source>The picture would have too many pixels. Choose a lower resolution, or PDF.</source>
        <translation>画像のピクセル数が多すぎます。解像度を下げるか、PDF を選んでください。</translation>
    </message>
    <message>
        <source>Sectors, suppliers first</source>
        <translation>部門（供給側から順に）</translation>
    </message>
    <message>
        <source>Forward share</source>
        <translation>前方比率</translation>
    </message>
    <message>
        <source>Backward share</source>
        <translation>後方比率</translation>
    </message>
    <message>
        <source>Feedback flows, largest first</source>
        <translation>逆流（大きい順）</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>供給部門</translation>
    </message>
    <message>
        <source>User</source>
        <translation>需要部門</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>取引額</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>割合</translation>
    </message>
    <message>
        <source>To repeat the run</source>
        <translation>実行を再現するには</translation>
    </message>
    <message>
        <source>To triangulate the table</source>
        <translation>表を三角化するには</translation>
    </message>
    <message>
        <source>Save the pasted cells as a text file first.</source>
        <translation>先に、貼り付けたセルをテキストファイルとして保存してください。</translation>
    </message>
    <message>
        <source>With several threads, a run may end at another of equally good orderings, or at another distance from the optimum.</source>
        <translation>複数のスレッドでは、同等に良い別の序列で終わったり、最適値との差が変わったりすることがあります。</translation>
    </message>
    <message>
        <source>Triangulation of %1</source>
        <translation>%1 の三角化</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>出典</translation>
    </message>
    <message>
        <source>The workbook cannot be put together in the folder for temporary files: %1.</source>
        <translation>一時ファイル用のフォルダーでブックを作成できません: %1。</translation>
    </message>
    <message>
        <source>there is not enough space</source>
        <translation>空き容量が足りません</translation>
    </message>
    <message>
        <source>The figure does not fit this size. Choose a larger size or a smaller font.</source>
        <translation>図がこのサイズに収まりません。サイズを大きくするか、文字を小さくしてください。</translation>
    </message>
    <message>
        <source>%1: linearity %2</source>
        <translation>%1: 線形度 %2</translation>
    </message>
    <message>
        <source>User, by rank</source>
        <translation>需要部門（順位）</translation>
    </message>
    <message>
        <source>Forward flow</source>
        <translation>順流</translation>
    </message>
    <message>
        <source>Feedback flow</source>
        <translation>逆流</translation>
    </message>
    <message>
        <source>Own use</source>
        <translation>自部門投入</translation>
    </message>
    <message>
        <source>Forward flow, outlined</source>
        <translation>順流（枠線付き）</translation>
    </message>
    <message>
        <source>Negative</source>
        <translation>負の値</translation>
    </message>
    <message>
        <source>A bar spans the sector’s ranks over all optimal orderings, and the dot is its rank here.</source>
        <translation>棒はすべての最適序列を通じた部門の順位の範囲、点はこの序列での順位です。</translation>
    </message>
    <message>
        <source>Every sector is left out.</source>
        <translation>すべての部門が除外されています。</translation>
    </message>
    <message>
        <source>Left out at your wish: %1.</source>
        <translation>指定により除外: %1。</translation>
    </message>
    <message>
        <source>The table was then transposed, so that suppliers and users have changed places.</source>
        <translation>その後、表を転置したため、供給部門と需要部門が入れ替わっています。</translation>
    </message>
    <message>
        <source>Negative cells were set to zero: %1.</source>
        <translation>ゼロにした負のセル: %1。</translation>
    </message>
    <message>
        <source>Negative cells are kept as they are: %1.</source>
        <translation>そのまま残した負のセル: %1。</translation>
    </message>
    <message>
        <source>Sheet %1: %2</source>
        <translation>シート %1: %2</translation>
    </message>
    <message>
        <source>Total output was taken from %1.</source>
        <translation>国内生産額は %1から取得しました。</translation>
    </message>
    <message>
        <source>The file lists one flow a row. %1 was taken for the supplier and %2 for the user.</source>
        <translation>このファイルは1行に1件の取引を並べています。%1を供給部門、%2を需要部門とみなしました。</translation>
    </message>
    <message>
        <source>The file lists one flow a row, and does not say which way. %1 was taken for the supplier and %2 for the user: transpose the table if that is wrong.</source>
        <translation>このファイルは1行に1件の取引を並べていますが、向きの記載がありません。%1を供給部門、%2を需要部門とみなしました。逆の場合は表を転置してください。</translation>
    </message>
    <message>
        <source>The file lists one flow a row, so no row or column of it can be total output.</source>
        <translation>このファイルは1行に1件の取引を並べているため、行や列を国内生産額に指定できません。</translation>
    </message>
    <message>
        <source>The workbook is damaged or cut short, near byte %1 of its cells.</source>
        <translation>ブックが、セルデータの %1 バイト目付近で破損しているか途切れています。</translation>
    </message>
    <message>
        <source>The file has %1 rows and %2 columns, and the limit is %3 sectors.</source>
        <translation>ファイルは %1 行 %2 列ですが、上限は %3 部門です。</translation>
    </message>
    <message>
        <source>The quotation mark that opens cell %1 is never closed. The file may be cut short.</source>
        <translation>セル %1 の先頭の引用符が閉じられていません。ファイルが途切れている可能性があります。</translation>
    </message>
    <message>
        <source>The file starts like one of Mitchell&apos;s instances, but ends before the entries of its matrix.</source>
        <translation>ファイルの冒頭は Mitchell の問題例の形式ですが、行列の要素の前で終わっています。</translation>
    </message>
    <message>
        <source>The file announces %1 sectors, and the limit is %2.</source>
        <translation>ファイルには %1 部門と記されていますが、上限は %2 です。</translation>
    </message>
    <message>
        <source>The file is cut short: it announces %1 sectors, but ends on line %2, in row %3 of the matrix.</source>
        <translation>ファイルが途切れています。%1 部門と記されていますが、%2 行目（行列の第 %3 行）で終わっています。</translation>
    </message>
    <message>
        <source>Line %1 holds %2, which is not a finite number.</source>
        <translation>%1 行目の%2は有限の数値ではありません。</translation>
    </message>
    <message>
        <source>The file announces %1 sectors, but has more numbers than that needs, from line %2 on.</source>
        <translation>ファイルには %1 部門と記されていますが、%2 行目以降に余分な数値があります。</translation>
    </message>
    <message>
        <source>The file is a benchmark instance, so its sectors have numbers and no names.</source>
        <translation>このファイルはベンチマーク問題のため、部門には番号だけがあり、名前はありません。</translation>
    </message>
    <message>
        <source>The file does not show which decimal mark it uses: %1 was read as %2. If that is wrong, set the decimal mark.</source>
        <translation>ファイルから小数点の記号を判別できないため、%1を %2 と読みました。誤りの場合は小数点を設定してください。</translation>
    </message>
    <message>
        <source>Formulas in the workbook that have no saved result: %1. A spreadsheet program stores their results when it saves the file.</source>
        <translation>ブック内で結果が保存されていない数式: %1。表計算ソフトでファイルを保存すると、結果も保存されます。</translation>
    </message>
    <message>
        <source>The file is a document without any sheet of cells.</source>
        <translation>このファイルは、セルのシートを含まない文書です。</translation>
    </message>
    <message>
        <source>The file is %1 text, but damaged or cut short.</source>
        <translation>ファイルは %1 のテキストですが、破損しているか途切れています。</translation>
    </message>
    <message>
        <source>The encoding %1 is unknown. Common ones are %2.</source>
        <translation>文字コード %1 は不明です。よく使われるのは %2 です。</translation>
    </message>
    <message>
        <source>The file is not valid %1 text. Try another encoding.</source>
        <translation>ファイルは正しい %1 のテキストではありません。別の文字コードを試してください。</translation>
    </message>
    <message>
        <source>The file is not text, and not in any other format that Triangulum reads.</source>
        <translation>このファイルはテキストでも、Triangulum が読み込める他の形式でもありません。</translation>
    </message>
    <message>
        <source>The file is an Office document that is damaged, cut short, or not a workbook.</source>
        <translation>このファイルは Office 文書ですが、破損しているか、途切れているか、ブックではありません。</translation>
    </message>
    <message>
        <source>The workbook is damaged, or older than Excel 5. Save it as xlsx.</source>
        <translation>ブックが破損しているか、Excel 5 より古い形式です。xlsx で保存してください。</translation>
    </message>
    <message>
        <source>The workbook is damaged: a sheet is not where the file says.</source>
        <translation>ブックが破損しています。シートがファイルの示す位置にありません。</translation>
    </message>
    <message>
        <source>The workbook is damaged: the text of cell %1 is missing.</source>
        <translation>ブックが破損しています。セル %1 のテキストがありません。</translation>
    </message>
    <message>
        <source>The workbook is damaged: its XML is nested more than %1 deep.</source>
        <translation>ブックが破損しています。XML の入れ子が %1 階層を超えています。</translation>
    </message>
    <message>
        <source>The workbook is damaged or has a password: its part %1 is not valid XML (%2).</source>
        <translation>ブックが破損しているか、パスワード付きです。構成要素 %1 が正しい XML ではありません (%2)。</translation>
    </message>
    <message>
        <source>The workbook is damaged: its part %1 is missing or cannot be unpacked.</source>
        <translation>ブックが破損しています。構成要素 %1 がないか、展開できません。</translation>
    </message>
    <message>
        <source>Cell %1 lies past the limit of %2 rows and %3 columns.</source>
        <translation>セル %1 は上限の %2 行 %3 列を超えています。</translation>
    </message>
    <message>
        <source>The file is damaged: cell %1 is out of order.</source>
        <translation>ファイルが破損しています。セル %1 の順序が正しくありません。</translation>
    </message>
    <message>
        <source>The file has more than %1 cells, which is the limit.</source>
        <translation>ファイルのセル数が上限の %1 を超えています。</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>%1 行目</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>%1 列</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>ファイルが存在しません。</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>これはファイルではなくフォルダーです。</translation>
    </message>
    <message>
        <source>The file is larger than %1 GB, which is the limit.</source>
        <translation>ファイルが上限の %1 GB を超えています。</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>ファイルを読み込めません: %1。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>ファイルが空です。</translation>
    </message>
    <message>
        <source>The text was read as %1. If the names look wrong, set another encoding.</source>
        <translation>テキストを %1 として読み込みました。名前が文字化けする場合は、別の文字コードを設定してください。</translation>
    </message>
    <message numerus="yes">
        <source>%n sector(s) from cells %1</source>
        <translation>
            <numerusform>セル %1 の %n 部門</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sector(s) from cells %1 of sheet %2</source>
        <translation>
            <numerusform>シート %2 のセル %1 の %n 部門</numerusform>
        </translation>
    </message>
    <message>
        <source>The range %1 reaches past the last cell, which is %2.</source>
        <translation>範囲 %1 は最後のセル %2 を超えています。</translation>
    </message>
    <message>
        <source>The file is cut short: its last line, row %1, has %2 fields where the others have %3.</source>
        <translation>ファイルが途切れています。最後の %1 行目のフィールドは %2 個ですが、他の行は %3 個です。</translation>
    </message>
    <message>
        <source>Row %1 has only %2 fields where the others have %3.</source>
        <translation>%1 行目のフィールドは %2 個しかありませんが、他の行は %3 個です。</translation>
    </message>
    <message>
        <source>Row %1 has %2 fields where the others have %3. A number or a name in it may contain the separator.</source>
        <translation>%1 行目のフィールドは %2 個ですが、他の行は %3 個です。数値や名前に区切り文字が含まれている可能性があります。</translation>
    </message>
    <message>
        <source>No labels match across rows and columns, so they were paired by position.</source>
        <translation>行と列で一致するラベルがないため、位置で対応付けました。</translation>
    </message>
    <message>
        <source>These rows were paired with a column by position, as the labels differ: %1.</source>
        <translation>ラベルが異なるため、位置で列と対応付けた行: %1。</translation>
    </message>
    <message>
        <source>The columns stand in another order than the rows, and were realigned.</source>
        <translation>列の順序が行と異なるため、並べ直しました。</translation>
    </message>
    <message>
        <source>Left out because they have no column: %1, with %2 of the flow.</source>
        <translation>対応する列がないため除外: %1（取引額の %2）。</translation>
    </message>
    <message>
        <source>Left out because they have no row: %1, with %2 of the flow.</source>
        <translation>対応する行がないため除外: %1（取引額の %2）。</translation>
    </message>
    <message>
        <source>Rows not taken as sectors: %1.</source>
        <translation>部門とみなさなかった行: %1。</translation>
    </message>
    <message>
        <source>Columns not taken as sectors: %1.</source>
        <translation>部門とみなさなかった列: %1。</translation>
    </message>
    <message>
        <source>The table has %1 sectors, and the limit is %2.</source>
        <translation>表は %1 部門ですが、上限は %2 です。</translation>
    </message>
    <message>
        <source>Cell %1 is a formula without a saved result. Open the file in a spreadsheet program and save it again.</source>
        <translation>セル %1 は結果が保存されていない数式です。表計算ソフトでファイルを開き、保存し直してください。</translation>
    </message>
    <message>
        <source>Cell %1 holds %2, which is too large to be a flow.</source>
        <translation>セル %1 の%2は取引額として大きすぎます。</translation>
    </message>
    <message>
        <source>Cells that are empty or marked as nothing count as zero: %1.</source>
        <translation>空欄または該当なしの記号のため、ゼロとみなしたセル: %1。</translation>
    </message>
    <message>
        <source>The file seems cut short: its numbers end in row %1, and column %2 (%3) has no row. If that column is final demand, give the range %4.</source>
        <translation>ファイルが途切れているようです。数値は %1 行目で終わり、%2 列 (%3) に対応する行がありません。その列が最終需要なら、範囲 %4 を指定してください。</translation>
    </message>
    <message>
        <source>Column %1 adds up those before it, yet row %2 labels it as a sector. The labels seem out of step with the numbers: give the range of the flows.</source>
        <translation>%1 列はそれより前の列の合計ですが、%2 行目では部門のラベルが付いています。ラベルと数値がずれているようです。取引額の範囲を指定してください。</translation>
    </message>
    <message>
        <source>Total output cannot be taken from %1, which has no numbers beside the sectors.</source>
        <translation>%1には部門に対応する数値がないため、国内生産額を取得できません。</translation>
    </message>
    <message>
        <source>Pasted cells</source>
        <translation>貼り付けたセル</translation>
    </message>
    <message>
        <source>Table %1</source>
        <translation>表 %1</translation>
    </message>
    <message>
        <source>The file is text, and has no sheets to choose from.</source>
        <translation>このファイルはテキストのため、選べるシートはありません。</translation>
    </message>
    <message>
        <source>There is no sheet %1. The sheets are %2.</source>
        <translation>シート %1 はありません。シートは %2 です。</translation>
    </message>
    <message>
        <source>Say which sheet those cells are on: %1.</source>
        <translation>そのセルがあるシートを指定してください: %1。</translation>
    </message>
    <message>
        <source>No table was found: from line 1 to the end, the file has no block of numbers, and no list of flows.</source>
        <translation>表が見つかりません。ファイルの1行目から最後まで、数値のまとまりも取引の一覧もありません。</translation>
    </message>
    <message>
        <source>Align Optima</source>
        <translation>最適序列を整合</translation>
    </message>
    <message>
        <source>Aligned</source>
        <translation>整合済み</translation>
    </message>
    <message>
        <source>%1, constrained</source>
        <translation>%1（制約付き）</translation>
    </message>
    <message>
        <source>%1, seed %2</source>
        <translation>%1（シード %2）</translation>
    </message>
    <message>
        <source>%1 cannot keep constraints. Choose the automatic method, or clear them.</source>
        <translation>%1 は制約を扱えません。解法を「自動」にするか、制約を解除してください。</translation>
    </message>
    <message>
        <source>%1 before %2</source>
        <translation>%1 は %2 より前</translation>
    </message>
    <message>
        <source>%1 first</source>
        <translation>%1 は先頭</translation>
    </message>
    <message>
        <source>%1 last</source>
        <translation>%1 は末尾</translation>
    </message>
    <message>
        <source>Each of these would have to come before the next: %1.</source>
        <translation>次の各部門がその次の部門より前になければならず、循環します: %1。</translation>
    </message>
    <message>
        <source>Sales</source>
        <translation>販売額</translation>
    </message>
    <message>
        <source>Purchases</source>
        <translation>購入額</translation>
    </message>
    <message>
        <source>Trophic level</source>
        <translation>栄養段階</translation>
    </message>
    <message>
        <source>Upstreamness</source>
        <translation>上流度</translation>
    </message>
    <message>
        <source>%1 and %2 have no sectors in common.</source>
        <translation>%1 と %2 に共通の部門はありません。</translation>
    </message>
    <message>
        <source>The list is empty.</source>
        <translation>リストが空です。</translation>
    </message>
    <message>
        <source>Item %1 of the list, %2, is not the code or name of exactly one sector.</source>
        <translation>リストの %1 番目の%2は、部門を1つに特定できるコードや名前ではありません。</translation>
    </message>
    <message>
        <source>Item %1 of the list, %2, names a sector for the second time.</source>
        <translation>リストの %1 番目の%2は、すでに出てきた部門です。</translation>
    </message>
    <message>
        <source>Add Ordering</source>
        <translation>序列の追加</translation>
    </message>
    <message>
        <source>Remove Ordering</source>
        <translation>序列の削除</translation>
    </message>
    <message>
        <source>Rename Ordering</source>
        <translation>序列の名前の変更</translation>
    </message>
    <message>
        <source>Close Table</source>
        <translation>表を閉じる</translation>
    </message>
    <message>
        <source>Change Constraints</source>
        <translation>制約の変更</translation>
    </message>
    <message>
        <source>Move Sector</source>
        <translation>部門の移動</translation>
    </message>
    <message>
        <source>%1, edited</source>
        <translation>%1（編集済み）</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>メモリが足りません。</translation>
    </message>
    <message>
        <source>Only the automatic method can keep constraints. Clear them to run all methods.</source>
        <translation>制約を扱える解法は「自動」だけです。すべての解法を実行するには、制約を解除してください。</translation>
    </message>
    <message>
        <source>The file is damaged, or no study: it does not begin as one does.</source>
        <translation>ファイルが破損しているか、プロジェクトではありません。冒頭の形式が異なります。</translation>
    </message>
    <message>
        <source>The study was saved by a newer Triangulum, in version %1 of the format. This one reads up to version %2.</source>
        <translation>このプロジェクトは新しい Triangulum により形式バージョン %1 で保存されています。この版で読み込めるのはバージョン %2 までです。</translation>
    </message>
    <message>
        <source>The study is damaged or cut short: its content does not match its checksum.</source>
        <translation>プロジェクトが破損しているか途切れています。内容がチェックサムと一致しません。</translation>
    </message>
    <message>
        <source>The study is damaged: its entry %1 is missing or impossible.</source>
        <translation>プロジェクトが破損しています。項目 %1 がないか、ありえない値です。</translation>
    </message>
    <message>
        <source>The study would be larger than %1 GB, which is the limit. Close some of its tables.</source>
        <translation>プロジェクトが上限の %1 GB を超えます。いくつかの表を閉じてください。</translation>
    </message>
    <message>
        <source>File order</source>
        <translation>ファイルの順</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1、%2</translation>
    </message>
    <message>
        <source>Ties need whole numbers, so this holds for the weights rounded to %1.</source>
        <translation>同値の判定には整数が必要なため、これは重みを %1 の単位に丸めた場合の結果です。</translation>
    </message>
    <message>
        <source>best found under the constraints, at most %1 from their optimum</source>
        <translation>制約下で見つかった最良解、制約下の最適値との差は %1 以下</translation>
    </message>
    <message>
        <source>proven optimal, so the constraints cost nothing</source>
        <translation>最適性を証明済み、制約による損失なし</translation>
    </message>
    <message>
        <source>optimal under the constraints, which cost %1</source>
        <translation>制約下で最適、制約による損失は %1</translation>
    </message>
    <message>
        <source>optimal under the constraints, which cost about %1</source>
        <translation>制約下で最適、制約による損失は約 %1</translation>
    </message>
    <message>
        <source>the only optimal ordering</source>
        <translation>唯一の最適序列</translation>
    </message>
    <message>
        <source>proven optimal</source>
        <translation>最適性を証明済み</translation>
    </message>
    <message>
        <source>waiting to start</source>
        <translation>開始待ち</translation>
    </message>
    <message>
        <source>in the order of the file</source>
        <translation>ファイルの順</translation>
    </message>
    <message>
        <source>%1 short of the optimum</source>
        <translation>最適値との差は %1</translation>
    </message>
    <message>
        <source>best so far, at most %1 from optimal</source>
        <translation>現時点の最良解、最適値との差は %1 以下</translation>
    </message>
    <message>
        <source>best found, at most %1 from optimal</source>
        <translation>見つかった最良解、最適値との差は %1 以下</translation>
    </message>
    <message>
        <source>at most %1 from optimal</source>
        <translation>最適値との差は %1 以下</translation>
    </message>
    <message>
        <source>Linearity %1</source>
        <translation>線形度 %1</translation>
    </message>
    <message>
        <source>Linearity undefined</source>
        <translation>線形度は定義されません</translation>
    </message>
    <message numerus="yes">
        <source>%n sector(s)</source>
        <translation>
            <numerusform>%n 部門</numerusform>
        </translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>待機中</translation>
    </message>
    <message>
        <source>running</source>
        <translation>実行中</translation>
    </message>
    <message>
        <source>optimal as constrained</source>
        <translation>制約下で最適</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>time limit</source>
        <translation>時間上限</translation>
    </message>
    <message>
        <source>iteration limit</source>
        <translation>反復上限</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>%1: waiting for another run to end</source>
        <translation>%1: 他の実行の終了を待っています</translation>
    </message>
    <message numerus="yes">
        <source>%1: %2, after %Ln iteration(s) and %3</source>
        <translation>
            <numerusform>%1: %2（反復 %Ln 回、%3）</numerusform>
        </translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>フェーズ</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>ノード</translation>
    </message>
    <message>
        <source>3-cycles</source>
        <translation>3-閉路</translation>
    </message>
    <message>
        <source>Fences</source>
        <translation>フェンス</translation>
    </message>
    <message>
        <source>Ladders</source>
        <translation>梯子</translation>
    </message>
    <message>
        <source>Reversed ladders</source>
        <translation>逆向きの梯子</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行数</translation>
    </message>
    <message>
        <source>Simplex iterations</source>
        <translation>単体法の反復数</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>上界</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Cells read</source>
        <translation>読み込んだセル</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>注記</translation>
    </message>
    <message>
        <source>Linearity</source>
        <translation>線形度</translation>
    </message>
    <message>
        <source>In the file’s order</source>
        <translation>ファイルの順の場合</translation>
    </message>
    <message>
        <source>Proof</source>
        <translation>証明</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>制約</translation>
    </message>
    <message>
        <source>Citation</source>
        <translation>文献</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>シード</translation>
    </message>
    <message>
        <source>None: the ordering %1 was not made by a solver.</source>
        <translation>なし: 序列 %1 はソルバーで求めたものではありません。</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>バージョン</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 ポイント</translation>
    </message>
    <message>
        <source>The optimum is not proven, so the rank ranges are only those of the best orderings found.</source>
        <translation>最適性が証明されていないため、順位範囲は見つかった最良の序列についてのものに限られます。</translation>
    </message>
    <message>
        <source>Not every rank range is proven: each holds ranks that occur, and may be wider.</source>
        <translation>証明されていない順位範囲があります。どの範囲も実際に現れる順位を含みますが、さらに広い可能性があります。</translation>
    </message>
    <message>
        <source>Aligned: no other pair of optimal orderings agrees more.</source>
        <translation>整合済み: これよりよく一致する最適序列の組はありません。</translation>
    </message>
    <message>
        <source>The table has so many digits that a proof leaves a margin of %1.</source>
        <translation>表の桁数が多いため、証明には %1 の誤差の余地が残ります。</translation>
    </message>
    <message>
        <source>There are no trophic levels: their system of equations is singular.</source>
        <translation>連立方程式が特異なため、栄養段階は求められません。</translation>
    </message>
    <message>
        <source>Upstreamness needs each sector’s total output, and none was found in the file.</source>
        <translation>上流度には各部門の国内生産額が必要ですが、ファイル内に見つかりません。</translation>
    </message>
    <message>
        <source>There is no upstreamness: its system of equations is singular, as some sectors sell all their output to each other.</source>
        <translation>上流度は求められません。生産額のすべてを互いに販売する部門があり、連立方程式が特異です。</translation>
    </message>
    <message>
        <source>There is no upstreamness: some sectors sell more than their output to each other, as in a table that includes imports.</source>
        <translation>上流度は求められません。輸入を含む表のように、生産額を超えて互いに販売する部門があります。</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 を書き出せません: %2。</translation>
    </message>
    <message>
        <source>%1 must end in one of these, which sets the format: .%2</source>
        <translation>%1 の末尾は、形式を決める次の拡張子のいずれかにしてください: .%2</translation>
    </message>
    <message>
        <source>%1 is the file that the table was read from. Choose another name.</source>
        <translation>%1 は表の読み込み元のファイルです。別の名前を選んでください。</translation>
    </message>
    <message>
        <source>%1&#xa0;%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>%1&#xa0;s</source>
        <translation>%1&#xa0;秒</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 ほか %2 件</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>「%1」</translation>
    </message>
    <message>
        <source>Coefficients need each sector’s total output, and none was found in the file. Point to its row or column.</source>
        <translation>係数には各部門の国内生産額が必要ですが、ファイル内に見つかりません。その行または列を指定してください。</translation>
    </message>
    <message>
        <source>These sectors have no output, so their coefficients count as zero: %1.</source>
        <translation>生産額がないため、係数をゼロとみなした部門: %1。</translation>
    </message>
    <message>
        <source>flows</source>
        <translation>取引額</translation>
    </message>
    <message>
        <source>technical coefficients</source>
        <translation>投入係数</translation>
    </message>
    <message>
        <source>allocation coefficients</source>
        <translation>配分係数</translation>
    </message>
    <message>
        <source>%1 of %2 or more</source>
        <translation>%2 以上の%1</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>システムに合わせる</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>外観(&amp;A)</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>ライト</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>ダーク</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>言語(&amp;L)</translation>
    </message>
    <message>
        <source>The language changes when Triangulum is started again.</source>
        <translation>言語は Triangulum の次回起動時に切り替わります。</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>マニュアル</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>ページ</translation>
    </message>
    <message>
        <source>Triangulum’s Manual (in English)</source>
        <translation>Triangulum マニュアル（英語）</translation>
    </message>
    <message>
        <source>Orders the sectors of an input-output table so that the most flow lies above the diagonal.</source>
        <translation>対角線より上の取引額が最大になるように、産業連関表の部門を並べます。</translation>
    </message>
    <message>
        <source>How to cite</source>
        <translation>引用方法</translation>
    </message>
    <message>
        <source>Please cite the method too. Options and the report give its source.</source>
        <translation>解法も引用してください。文献はオプションとレポートに記載されています。</translation>
    </message>
    <message>
        <source>Licences</source>
        <translation>ライセンス</translation>
    </message>
    <message>
        <source>Triangulum is free software under the GNU General Public License, version 3 or later, and comes with no warranty.</source>
        <translation>Triangulum は GNU 一般公衆ライセンス（バージョン3以降）に基づくフリーソフトウェアであり、無保証です。</translation>
    </message>
    <message>
        <source>It uses %1.</source>
        <translation>%1 を使用しています。</translation>
    </message>
    <message>
        <source>The German, Spanish and Japanese texts are model-translated.</source>
        <translation>ドイツ語、スペイン語、日本語の表示は AI モデルによる翻訳です。</translation>
    </message>
    <message>
        <source>About Triangulum</source>
        <translation>Triangulum について</translation>
    </message>
    <message>
        <source>Copy Citation</source>
        <translation>文献情報をコピー</translation>
    </message>
    <message>
        <source>Triangulates input-output tables.</source>
        <translation>産業連関表を三角化します。</translation>
    </message>
    <message>
        <source>Open the example.</source>
        <translation>サンプルを開きます。</translation>
    </message>
    <message>
        <source>Files to open.</source>
        <translation>開くファイルです。</translation>
    </message>
    <message>
        <source>%1 exists. Replace it?</source>
        <translation>%1 はすでに存在します。置き換えますか？</translation>
    </message>
    <message>
        <source>The workbook’s cells would take more than %1 MB, which is the limit for a file of its size.</source>
        <translation>ブックのセルが、このサイズのファイルの上限である %1 MB を超えます。</translation>
    </message>
    <message>
        <source>Weighting</source>
        <translation>三角化の対象</translation>
    </message>
    <message>
        <source>The labels shrink to %1 points.</source>
        <translation>ラベルは %1 ポイントに縮小されます。</translation>
    </message>
    <message>
        <source>Arcadia %1 (invented)</source>
        <translation>アルカディア %1（架空）</translation>
    </message>
    <message>
        <source>The unit of the flows, for the colour bar, where the file states none or another.</source>
        <translation>カラーバーに示す取引額の単位です。ファイルに記載がない場合や異なる場合に指定します。</translation>
    </message>
    <message>
        <source>The workbook asks to be recalculated. Formulas whose saved result of 0 was taken on trust: %1.</source>
        <translation>ブックは再計算を求めています。保存された結果 0 をそのまま用いた数式: %1。</translation>
    </message>
    <message>
        <source>The workbook is protected, perhaps by a password. Remove the protection, and save a copy.</source>
        <translation>ブックは保護されています（パスワードによる可能性があります）。保護を解除してコピーを保存してください。</translation>
    </message>
    <message>
        <source>The file is a web page or XML, whatever its name says. Open it in a spreadsheet program, and save it as xlsx.</source>
        <translation>このファイルは、名前にかかわらずウェブページまたは XML です。表計算ソフトで開き、xlsx として保存してください。</translation>
    </message>
    <message>
        <source>Each sector sells as much as it buys, as in a social accounting matrix. Leave out the accounts that are no sectors.</source>
        <translation>社会会計行列のように、どの部門も販売額と購入額が等しくなっています。部門ではない勘定は除外してください。</translation>
    </message>
    <message>
        <source>These have a row and a column, and so count as sectors: %1.</source>
        <translation>次の項目は行と列の両方にあるため、部門として扱います: %1。</translation>
    </message>
    <message>
        <source>The workbook hides this sheet, so it may be a draft.</source>
        <translation>このシートはブックで非表示になっており、下書きの可能性があります。</translation>
    </message>
    <message>
        <source>Apply the First Ordering</source>
        <translation>最初の序列を適用</translation>
    </message>
    <message>
        <source>As in %1</source>
        <translation>%1 と同じ順</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%2 で %1</translation>
    </message>
    <message>
        <source>Linearity lost against each table’s best ordering: %1.</source>
        <translation>各表の最良の序列と比べた線形度の低下: %1。</translation>
    </message>
    <message>
        <source>What it sells to other sectors.</source>
        <translation>他の部門への販売額です。</translation>
    </message>
    <message>
        <source>What it buys from other sectors.</source>
        <translation>他の部門からの購入額です。</translation>
    </message>
    <message>
        <source>The share of its sales that goes to later sectors.</source>
        <translation>販売額のうち、後ろの部門に向かう割合です。</translation>
    </message>
    <message>
        <source>The share of its purchases that comes from earlier sectors.</source>
        <translation>購入額のうち、前の部門から来る割合です。</translation>
    </message>
    <message>
        <source>Its height in the chain of supply: flows run from low to high, by about 1.</source>
        <translation>供給連鎖における高さです。取引は低い方から高い方へ、約1ずつ進みます。</translation>
    </message>
    <message>
        <source>How many stages its output is from final use, on average.</source>
        <translation>生産物が最終需要から平均して何段階離れているかを表します。</translation>
    </message>
    <message>
        <source>Technical coefficient</source>
        <translation>投入係数</translation>
    </message>
    <message>
        <source>Allocation coefficient</source>
        <translation>配分係数</translation>
    </message>
    <message>
        <source>Flow (%1)</source>
        <translation>取引額（%1）</translation>
    </message>
    <message>
        <source>Unit of the flows</source>
        <translation>取引額の単位</translation>
    </message>
    <message>
        <source>millions of crowns</source>
        <translation>百万クラウン</translation>
    </message>
    <message>
        <source>&amp;Sheet</source>
        <translation>シート(&amp;S)</translation>
    </message>
    <message>
        <source>All sheets</source>
        <translation>すべてのシート</translation>
    </message>
    <message>
        <source>C&amp;ells</source>
        <translation>セル(&amp;E)</translation>
    </message>
    <message>
        <source>%1 needs cells such as C8:BU78, not %2.</source>
        <translation>%1 には C8:BU78 のようなセル範囲が必要です（%2 は使えません）。</translation>
    </message>
    <message>
        <source>Total &amp;output</source>
        <translation>国内生産額(&amp;O)</translation>
    </message>
    <message>
        <source>%1 needs the number of a row or the letters of a column, not %2.</source>
        <translation>%1 には行の番号か列の記号が必要です（%2 は使えません）。</translation>
    </message>
    <message>
        <source>Un&amp;it</source>
        <translation>単位(&amp;I)</translation>
    </message>
    <message>
        <source>E&amp;ncoding</source>
        <translation>文字コード(&amp;N)</translation>
    </message>
    <message>
        <source>Se&amp;parator</source>
        <translation>区切り文字(&amp;P)</translation>
    </message>
    <message>
        <source>%1 needs one of comma, semicolon, tab, bar, space, not %2.</source>
        <translation>%1 には comma、semicolon、tab、bar、space のいずれかが必要です（%2 は使えません）。</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>カンマ</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>セミコロン</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>タブ</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>縦線</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>空白</translation>
    </message>
    <message>
        <source>&amp;Decimal mark</source>
        <translation>小数点(&amp;D)</translation>
    </message>
    <message>
        <source>%1 needs one of point, comma, not %2.</source>
        <translation>%1 には point か comma が必要です（%2 は使えません）。</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>ピリオド</translation>
    </message>
    <message>
        <source>T&amp;ranspose: swap suppliers and users</source>
        <translation>転置: 供給と需要を入れ替える(&amp;R)</translation>
    </message>
    <message>
        <source>Set negative cells to &amp;zero</source>
        <translation>負のセルをゼロにする(&amp;Z)</translation>
    </message>
    <message>
        <source>Among each table’s optimal orderings, find those that agree most, so that only real change is left.</source>
        <translation>各表の最適序列から最もよく一致するものを探し、実質的な変化だけが残るようにします。</translation>
    </message>
    <message>
        <source>Earliest rank</source>
        <translation>最上位の順位</translation>
    </message>
    <message>
        <source>Earliest rank found</source>
        <translation>見つかった最上位の順位</translation>
    </message>
    <message>
        <source>Latest rank</source>
        <translation>最下位の順位</translation>
    </message>
    <message>
        <source>Latest rank found</source>
        <translation>見つかった最下位の順位</translation>
    </message>
    <message>
        <source>Find each sector’s earliest and latest rank over all optimal orderings.</source>
        <translation>すべての最適な順序における各部門の最上位と最下位の順位を求めます。</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>メイン</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Open an input-output table or a study</source>
        <translation>産業連関表またはプロジェクトを開きます</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Save the tables, orderings and runs as one study</source>
        <translation>表、序列、実行結果を1つのプロジェクトとして保存します</translation>
    </message>
    <message>
        <source>Flows or Coefficients</source>
        <translation>取引額／係数</translation>
    </message>
    <message>
        <source>Choose what is triangulated</source>
        <translation>三角化の対象を選びます</translation>
    </message>
    <message>
        <source>Triangulate</source>
        <translation>三角化</translation>
    </message>
    <message>
        <source>Order the sectors so that the most flow lies above the diagonal</source>
        <translation>対角線より上の取引額が最大になるように部門を並べます</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>オプション</translation>
    </message>
    <message>
        <source>The method’s limits, parameters and citation</source>
        <translation>解法の実行上限、パラメーター、文献</translation>
    </message>
    <message>
        <source>Run All Methods</source>
        <translation>全解法を実行</translation>
    </message>
    <message>
        <source>Run every method on this table, and compare them</source>
        <translation>この表ですべての解法を実行して比較します</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>End all runs, and keep their best orderings</source>
        <translation>すべての実行を終了し、それぞれの最良の序列を残します</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
    <message>
        <source>Tables, figures and the report</source>
        <translation>表、図、レポート</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>拡大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>縮小(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Fit the Whole Table</source>
        <translation>表全体を表示(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>マニュアル(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;About Triangulum</source>
        <translation>Triangulum について(&amp;A)</translation>
    </message>
    <message>
        <source>That cannot be done.</source>
        <translation>その操作はできません。</translation>
    </message>
    <message>
        <source>Fail if the file contradicts how a table was read, where it is otherwise a warning.</source>
        <translation>表の読み取りがファイルと矛盾する場合、警告ではなくエラーにします。</translation>
    </message>
    <message>
        <source>Rectangle %1: %2</source>
        <translation>長方形の表 %1: %2</translation>
    </message>
    <message>
        <source>%1, with a total of %2.</source>
        <translation>%1、合計 %2。</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>読み取り</translation>
    </message>
    <message>
        <source>The flows differ by %1 from their totals in %2: see %3.</source>
        <translation>取引額は %2 の合計と %1 ずれています。%3 を確認してください。</translation>
    </message>
    <message>
        <source>No row adds up the columns.</source>
        <translation>列の合計を示す行がありません。</translation>
    </message>
    <message>
        <source>No column adds up the rows.</source>
        <translation>行の合計を示す列がありません。</translation>
    </message>
    <message>
        <source>The flows add up to %1.</source>
        <translation>取引額の合計は %1 と一致します。</translation>
    </message>
    <message>
        <source>With %1, the flows add up to %2.</source>
        <translation>%1 を加えると、取引額の合計は %2 と一致します。</translation>
    </message>
    <message>
        <source>They miss it a little in %1, by %2 of the whole.</source>
        <translation>%1 にわずかな差があります（全体の %2）。</translation>
    </message>
    <message>
        <source>The file gives no sales and costs that should be equal, sector by sector.</source>
        <translation>部門ごとに一致するはずの販売額と費用がファイルにありません。</translation>
    </message>
    <message>
        <source>Each sector’s sales and final demand equal its costs and value added.</source>
        <translation>各部門の販売額と最終需要の和は、費用と付加価値の和に一致します。</translation>
    </message>
    <message>
        <source>Sales and final demand equal costs and value added, except for %1.</source>
        <translation>%1 を除き、販売額と最終需要の和は費用と付加価値の和に一致します。</translation>
    </message>
    <message>
        <source>The totals also take in %1, before the first sector.</source>
        <translation>合計には、最初の部門の前にある %1 も含まれています。</translation>
    </message>
    <message>
        <source>Nothing suggests that the sectors start or end elsewhere.</source>
        <translation>部門の始まりや終わりが別の位置にある兆候はありません。</translation>
    </message>
    <message>
        <source>No sector is a total of others.</source>
        <translation>他の部門の合計になっている部門はありません。</translation>
    </message>
    <message>
        <source>A sum of other sectors stands among them, in %1.</source>
        <translation>他の部門の合計が部門の中にあります（%1）。</translation>
    </message>
    <message>
        <source>A total seems to stand among the sectors, in %1.</source>
        <translation>部門の中に合計があるようです（%1）。</translation>
    </message>
    <message>
        <source>No flow between sectors was left out.</source>
        <translation>除外された部門間の取引はありません。</translation>
    </message>
    <message>
        <source>Lines without a partner on the other axis hold %1 of the flow, which is left out: %2.</source>
        <translation>対応する行または列がないため、取引額の %1 が除外されます: %2。</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 と %2</translation>
    </message>
    <message>
        <source>The sectors seem to end before %1, which adds up all before it.</source>
        <translation>部門は、それまでの合計である %1 の前で終わるようです。</translation>
    </message>
    <message>
        <source>Sales equal costs up to %1, but not from there on.</source>
        <translation>%1 の手前までは販売額と費用が一致しますが、それ以降は一致しません。</translation>
    </message>
    <message>
        <source>From %1 on, the lines look like value added and final demand.</source>
        <translation>%1 以降は付加価値と最終需要のようです。</translation>
    </message>
    <message>
        <source>The last lines, from %1 on, stand apart from the sectors.</source>
        <translation>%1 以降の最後の行と列は、部門から離れています。</translation>
    </message>
    <message>
        <source>A further sector seems to follow, in %1.</source>
        <translation>さらに部門が続くようです（%1）。</translation>
    </message>
    <message>
        <source>The same sector stands twice, in %1 and %2.</source>
        <translation>同じ部門が %1 と %2 の 2 か所にあります。</translation>
    </message>
    <message>
        <source>By its label, %1 belongs with %2, but it is paired with %3.</source>
        <translation>ラベルによれば %1 は %2 に対応しますが、%3 と組になっています。</translation>
    </message>
    <message>
        <source>The rows and the columns have no labels in common.</source>
        <translation>行と列に共通のラベルがありません。</translation>
    </message>
    <message>
        <source>The labels of the rows and the columns agree.</source>
        <translation>行と列のラベルは一致しています。</translation>
    </message>
    <message>
        <source>Cell %1 holds %2, which is not a finite number. If it marks a cell that is to count as zero, give it under “Count as zero”, or with --blank.</source>
        <translation>セル %1 の %2 は有限の数ではありません。ゼロとして扱う記号であれば、「ゼロとみなす記号」欄または --blank で指定してください。</translation>
    </message>
    <message>
        <source>Total output was taken as the sum of each sector’s costs and value added.</source>
        <translation>国内生産額は、各部門の費用と付加価値の和としました。</translation>
    </message>
    <message>
        <source>The table is printed on several pages, which were joined.</source>
        <translation>表は複数のページに分かれていたため、結合しました。</translation>
    </message>
    <message numerus="yes">
        <source>Another reading has %n sector(s), and no totals settle which is right. It was turned down for this reason: %1</source>
        <translation>
            <numerusform>%n 部門とする別の読み取り方もあり、どちらが正しいかを示す合計がありません。採用しなかった理由: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The file unpacks to %1 MB, and the limit for a file of its size is %2 MB.</source>
        <translation>ファイルを展開すると %1 MB になりますが、このサイズのファイルの上限は %2 MB です。</translation>
    </message>
    <message>
        <source>The file unpacks to more than %1 MB, which is the limit for a file of its size.</source>
        <translation>ファイルを展開すると、このサイズのファイルの上限である %1 MB を超えます。</translation>
    </message>
    <message>
        <source>%1 in the archive was not read. %2</source>
        <translation>アーカイブ内の %1 は読み込まれませんでした。%2</translation>
    </message>
    <message>
        <source>The labels were taken, line by line, from %1: the only list of %2 labels beside the numbers.</source>
        <translation>ラベルは %1 から行の順に取りました。数値に添えられた、%2 個のラベルを持つ唯一の一覧です。</translation>
    </message>
    <message>
        <source>No labels were taken from other files, as several would fit: %1.</source>
        <translation>該当するファイルが複数あるため、他のファイルのラベルは用いませんでした: %1。</translation>
    </message>
    <message>
        <source>The file is packed more than %1 times over, which is the limit.</source>
        <translation>ファイルが上限の %1 重を超えて圧縮されています。</translation>
    </message>
    <message>
        <source>No file in the archive holds a table: %1.</source>
        <translation>アーカイブ内のどのファイルにも表がありません: %1。</translation>
    </message>
    <message>
        <source>Further files in the archive that were not read: %1.</source>
        <translation>アーカイブ内で読み込まれなかったその他のファイル: %1。</translation>
    </message>
    <message>
        <source>Files in the archive that hold no table: %1.</source>
        <translation>アーカイブ内の表を含まないファイル: %1。</translation>
    </message>
    <message>
        <source>Cells that hold %1 and count as zero: %2.</source>
        <translation>%1 をゼロとみなしたセル: %2。</translation>
    </message>
    <message>
        <source>No cell holds %1, which was to count as zero.</source>
        <translation>ゼロとみなすよう指定された %1 のセルはありません。</translation>
    </message>
    <message>
        <source>The file is packed with %1. Unpack it, and open the table inside.</source>
        <translation>ファイルは %1 で圧縮されています。展開して、中の表を開いてください。</translation>
    </message>
    <message>
        <source>This is a data file of %1, which Triangulum does not read. In %1, save the table as CSV: %2</source>
        <translation>これは %1 のデータファイルで、Triangulum では読み込めません。%1 で表を CSV として保存してください: %2</translation>
    </message>
    <message>
        <source>The file is packed with %1, and is damaged or cut short.</source>
        <translation>ファイルは %1 で圧縮されていますが、破損しているか途切れています。</translation>
    </message>
    <message>
        <source>Numbers that merged cells hide were not read: %1.</source>
        <translation>結合セルに隠れた数値は読み込みませんでした: %1。</translation>
    </message>
    <message>
        <source>Every formula in the workbook stores 0, so it may never have been calculated. Recalculate it in a spreadsheet program, and save it.</source>
        <translation>ブックの数式の結果がすべて 0 のため、一度も計算されていない可能性があります。表計算ソフトで再計算して保存してください。</translation>
    </message>
    <message>
        <source>The workbook was saved before its formulas were recalculated, so their results may be stale. Recalculate it in a spreadsheet program, and save it.</source>
        <translation>ブックは数式の再計算前に保存されたため、結果が古い可能性があります。表計算ソフトで再計算して保存してください。</translation>
    </message>
    <message>
        <source>The file is damaged or cut short: its list of contents cannot be read.</source>
        <translation>ファイルが破損しているか途切れています。内容の一覧を読み込めません。</translation>
    </message>
    <message>
        <source>The workbook is damaged: its part %1 is cut short.</source>
        <translation>ブックが破損しています。構成要素 %1 が途切れています。</translation>
    </message>
    <message>
        <source>It is damaged, has a password, or is packed by an unusual method. Unpack it with another program.</source>
        <translation>破損しているか、パスワードが設定されているか、特殊な方式で圧縮されています。別のプログラムで展開してください。</translation>
    </message>
    <message>
        <source>%1 of %2 products by %3 industries, from cells %4</source>
        <translation>%1（生産物 %2 × 産業 %3、セル %4）</translation>
    </message>
    <message>
        <source>%1 of %2 products by %3 industries, from cells %4 of sheet %5</source>
        <translation>%1（生産物 %2 × 産業 %3、シート %5 のセル %4）</translation>
    </message>
    <message>
        <source>Rows %1 and %2 give the same flow, and no field tells them apart. To take their sum, tick “Add up repeated records”, or give --add-repeats.</source>
        <translation>行 %1 と %2 は同じ取引を示し、区別する項目がありません。合計するには「重複するレコードを合計する」を選ぶか、--add-repeats を指定してください。</translation>
    </message>
    <message>
        <source>These only buy or only sell, and were taken for sectors: %1.</source>
        <translation>次は購入のみ、または販売のみですが、部門とみなしました: %1。</translation>
    </message>
    <message>
        <source>Records that were added to an earlier one of the same flow: %1.</source>
        <translation>同じ取引の先のレコードに合算したレコード: %1。</translation>
    </message>
    <message>
        <source>Count &amp;as zero</source>
        <translation>ゼロとみなす記号(&amp;A)</translation>
    </message>
    <message>
        <source>Count cells with this text, such as [c], as zero. It may be given several times.</source>
        <translation>[c] など、この文字列のセルをゼロとみなします。複数回指定できます。</translation>
    </message>
    <message>
        <source>&amp;Add up repeated records</source>
        <translation>重複するレコードを合計する(&amp;W)</translation>
    </message>
    <message>
        <source>In a list, add up records that give the same flow.</source>
        <translation>リスト形式で、同じ取引を示すレコードを合計します。</translation>
    </message>
    <message>
        <source>It is unclear which cells are the flows between sectors: the numbers in %1 make %2 rows and %3 columns, and no labels or totals mark them out. If the file is not cut short, give the range of the flows, or of the products by industries.</source>
        <translation>どのセルが部門間の取引か不明です。%1 の数値は %2 行 %3 列で、範囲を示すラベルも合計もありません。ファイルが途中で切れていなければ、取引額の範囲、または生産物×産業の範囲を指定してください。</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>警告: %1</translation>
    </message>
    <message>
        <source>The file contradicts this reading.</source>
        <translation>この読み取りはファイルの内容と矛盾します。</translation>
    </message>
    <message numerus="yes">
        <source>The file’s totals confirm these %n sector(s).</source>
        <translation>
            <numerusform>ファイルの合計により、この %n 部門が確認されました。</numerusform>
        </translation>
    </message>
    <message>
        <source>This reading has not been checked against the file’s totals.</source>
        <translation>この読み取りはファイルの合計と照合されていません。</translation>
    </message>
    <message>
        <source>The file has too few totals to confirm where the sectors end.</source>
        <translation>部門の範囲を確認できるだけの合計がファイルにありません。</translation>
    </message>
    <message>
        <source>use table</source>
        <translation>使用表</translation>
    </message>
    <message>
        <source>imported flows</source>
        <translation>輸入取引</translation>
    </message>
    <message>
        <source>coefficients</source>
        <translation>係数</translation>
    </message>
    <message>
        <source>social accounting matrix</source>
        <translation>社会会計行列</translation>
    </message>
    <message>
        <source>supply table</source>
        <translation>供給表</translation>
    </message>
    <message>
        <source>inverse matrix</source>
        <translation>逆行列</translation>
    </message>
    <message>
        <source>margins or taxes</source>
        <translation>マージンまたは税</translation>
    </message>
    <message>
        <source>final demand</source>
        <translation>最終需要</translation>
    </message>
    <message>
        <source>no flows</source>
        <translation>取引なし</translation>
    </message>
    <message>
        <source>This seems to be a supply table, which shows who makes each product and not who buys it.</source>
        <translation>これは供給表のようです。各生産物の購入者ではなく、生産者を示します。</translation>
    </message>
    <message>
        <source>This seems to be an inverse or another derived matrix, not the flows themselves.</source>
        <translation>これは取引額そのものではなく、逆行列などの派生した行列のようです。</translation>
    </message>
    <message>
        <source>This seems to be a table of margins or taxes, not of the flows themselves.</source>
        <translation>これは取引額そのものではなく、マージンまたは税の表のようです。</translation>
    </message>
    <message>
        <source>These columns seem to be final demand, not sectors.</source>
        <translation>これらの列は部門ではなく、最終需要のようです。</translation>
    </message>
    <message>
        <source>These cells hold no flows between sectors.</source>
        <translation>これらのセルに部門間の取引はありません。</translation>
    </message>
    <message>
        <source>--%1 applies only with --%2.</source>
        <translation>--%1 は --%2 と併用する場合にのみ使えます。</translation>
    </message>
    <message>
        <source>For each table, and again for each analysis. The default is 60.</source>
        <translation>表ごとに、さらに分析ごとに適用します。既定値は60です。</translation>
    </message>
    <message>
        <source>The sectors with most firm reversals:</source>
        <translation>頑健な逆転が最も多い部門:</translation>
    </message>
    <message>
        <source>%1: from rank %2 to rank %3</source>
        <translation>%1: %2 位から %3 位へ</translation>
    </message>
    <message>
        <source>Sectors without flows count towards τ and ρ here, though they may stand anywhere. --drop-empty leaves them out.</source>
        <translation>取引のない部門はどの位置にも置けますが、ここでは τ と ρ の計算に含まれます。--drop-empty で除外できます。</translation>
    </message>
    <message>
        <source>The codes of these tables give no common sectors. Group their sectors in the window, or give --group a concordance that names the sectors of all of them.</source>
        <translation>これらの表のコードからは共通部門を作れません。ウィンドウで部門をグループにまとめるか、すべての表の部門を載せた対応表を --group に指定してください。</translation>
    </message>
    <message>
        <source>--common-sectors adds the tables up to sectors that they share.</source>
        <translation>--common-sectors を使うと、各表を共通部門に統合できます。</translation>
    </message>
    <message>
        <source>A supply or use table cannot be triangulated by itself.</source>
        <translation>供給表や使用表は、単独では三角化できません。</translation>
    </message>
    <message>
        <source>Name the use table with --table, and the supply table with --supply.</source>
        <translation>使用表を --table で、供給表を --supply で指定してください。</translation>
    </message>
    <message>
        <source>--supply needs a use table, and none was found in %1.</source>
        <translation>--supply には使用表が必要ですが、%1 には見つかりません。</translation>
    </message>
    <message>
        <source>%1 has no use table %2. Its use tables are:</source>
        <translation>%1 に使用表 %2 はありません。含まれる使用表:</translation>
    </message>
    <message>
        <source>--supply makes a symmetric table of it.</source>
        <translation>--supply を使うと対称表に変換できます。</translation>
    </message>
    <message>
        <source>%1 (no flows, or next to none: it may stand anywhere)</source>
        <translation>%1（取引がないか、ごくわずかなため、どの位置にも置けます）</translation>
    </message>
    <message>
        <source>%1 has no supply table %2. Its tables are:</source>
        <translation>%1 に供給表 %2 はありません。含まれる表:</translation>
    </message>
    <message>
        <source>--%1 can be given only once.</source>
        <translation>--%1 は1回しか指定できません。</translation>
    </message>
    <message>
        <source>--%1 %2 does not name one table that goes with %3. Choose one, as FILE:ID:</source>
        <translation>--%1 %2 では、%3 に対応する表が1つに決まりません。FILE:ID の形で1つ選んでください:</translation>
    </message>
    <message>
        <source>Firm Reversals</source>
        <translation>頑健な逆転</translation>
    </message>
    <message>
        <source>Linearity Lost</source>
        <translation>線形度の損失</translation>
    </message>
    <message>
        <source>Distribution of Ranks</source>
        <translation>順位の分布</translation>
    </message>
    <message>
        <source>Tied Ranks</source>
        <translation>同値の順位</translation>
    </message>
    <message>
        <source>Preparation</source>
        <translation>加工</translation>
    </message>
    <message>
        <source>Empty sectors</source>
        <translation>空の部門</translation>
    </message>
    <message>
        <source>Likely ranks</source>
        <translation>見込まれる順位</translation>
    </message>
    <message>
        <source>Ties</source>
        <translation>同値</translation>
    </message>
    <message>
        <source>The file %1 was written beside this report.</source>
        <translation>ファイル %1 をこのレポートと同じ場所に書き出しました。</translation>
    </message>
    <message>
        <source>How firm the ranks are</source>
        <translation>順位の頑健性</translation>
    </message>
    <message>
        <source>Firm reversals need the best ordering of each table, and draws for each at the same uncertainty.</source>
        <translation>頑健な逆転を求めるには、各表の最良の序列と、同じ不確実性での各表の試行が必要です。</translation>
    </message>
    <message>
        <source>No sector has flows to or from another, so none has a rank.</source>
        <translation>他の部門と取引のある部門がないため、どの部門にも順位はありません。</translation>
    </message>
    <message>
        <source>No draw was finished.</source>
        <translation>完了した試行はありません。</translation>
    </message>
    <message>
        <source>The darker a cell, the more draws give the sector that rank. The line spans nine draws of ten, and the dot is its rank here.</source>
        <translation>セルが濃いほど、部門がその順位になった試行が多いことを示します。線は試行の9割が収まる範囲、点はこの序列での順位です。</translation>
    </message>
    <message>
        <source>No totals confirm which lines are products and industries. By their labels, the products end with %1 and the industries with %2.</source>
        <translation>どの行と列が生産物と産業かを確認できる合計がありません。ラベルによれば、生産物は %1 まで、産業は %2 までです。</translation>
    </message>
    <message>
        <source>There is no square table here, only products by industries: %1. Make a symmetric table from a use table and its supply table.</source>
        <translation>正方形の表はなく、生産物×産業の表だけがあります: %1。使用表とその供給表から対称表を作成してください。</translation>
    </message>
    <message>
        <source>Not taken as products or industries: %1.</source>
        <translation>生産物や産業とみなさなかった項目: %1。</translation>
    </message>
    <message>
        <source>The sectors&apos; codes (%1) are not those of ISIC Rev. 4 or NACE Rev. 2. Add them up by a concordance instead.</source>
        <translation>部門のコード (%1) は ISIC Rev. 4 や NACE Rev. 2 のものではありません。代わりに対応表で統合してください。</translation>
    </message>
    <message>
        <source>These sectors have no code of ISIC Rev. 4 or NACE Rev. 2, and stay as they are: %1.</source>
        <translation>次の部門は ISIC Rev. 4 や NACE Rev. 2 のコードがないため、そのまま残します: %1。</translation>
    </message>
    <message>
        <source>%1 (part %2)</source>
        <translation>%1（うち %2）</translation>
    </message>
    <message>
        <source>The concordance seems to be for another table: its column %1 names %2 of the %3 sectors. It lacks %4.</source>
        <translation>この対応表は別の表のもののようです。列 %1 には %3 部門のうち %2 部門しかありません。載っていない部門: %4。</translation>
    </message>
    <message>
        <source>The concordance puts %1 into two groups: %2 in line %3, and %4 in line %5.</source>
        <translation>対応表では %1 が2つのグループに入っています: %3 行目の %2 と %5 行目の %4。</translation>
    </message>
    <message>
        <source>The concordance gives no group for these, so each stays on its own: %1.</source>
        <translation>次の項目は対応表にグループがないため、それぞれ単独で残します: %1。</translation>
    </message>
    <message>
        <source>The sectors were looked up in the column %1, though these name as many: %2.</source>
        <translation>部門は列 %1 で照合しましたが、次の列にも同じ数の部門があります: %2。</translation>
    </message>
    <message>
        <source>The file gives %1 two names: %2 in line %3, and %4 in line %5.</source>
        <translation>ファイルでは %1 に2つの名前があります: %3 行目の %2 と %5 行目の %4。</translation>
    </message>
    <message>
        <source>The concordance names the sectors in the column %1, but gives nothing for them.</source>
        <translation>対応表の列 %1 に部門がありますが、対応する内容がありません。</translation>
    </message>
    <message>
        <source>Several columns of the concordance could be the groups: %1. Choose one, in the dialog or with --group-to.</source>
        <translation>対応表にグループの候補となる列が複数あります: %1。ダイアログまたは --group-to で1つ選んでください。</translation>
    </message>
    <message>
        <source>The column %1 of the concordance is blank for all the sectors.</source>
        <translation>対応表の列 %1 は、すべての部門で空欄です。</translation>
    </message>
    <message>
        <source>Several columns could be the new names: %1. Keep one of them beside the codes.</source>
        <translation>新しい名前の候補となる列が複数あります: %1。コードの列のほかは1列だけ残してください。</translation>
    </message>
    <message>
        <source>The file is too large for a concordance. Save the columns of the sectors and of their groups in a file of their own.</source>
        <translation>対応表としてはファイルが大きすぎます。部門の列とグループの列を別のファイルに保存してください。</translation>
    </message>
    <message>
        <source>A concordance needs a line for each sector, with two columns at least: the sector, and its group or its new name. The file has no such line.</source>
        <translation>対応表には部門ごとに1行が必要で、少なくとも部門と、そのグループまたは新しい名前の2列が要ります。このファイルにはそのような行がありません。</translation>
    </message>
    <message>
        <source>The concordance has no column %1. Its columns are %2.</source>
        <translation>対応表に列 %1 はありません。含まれる列は %2 です。</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>the first and last of several activities</comment>
        <translation>%1～%2</translation>
    </message>
    <message>
        <source>No supply table was found in %1.</source>
        <translation>%1 に供給表が見つかりません。</translation>
    </message>
    <message>
        <source>The cells of %1 were not recognised as products by industries.</source>
        <translation>%1 のセルを生産物×産業の表として認識できませんでした。</translation>
    </message>
    <message>
        <source>%1 goes with %2, but no table of the same kind was found for the year of %3. Prepare that table by itself.</source>
        <translation>%1 は %2 に対応しますが、%3 の年には同じ種類の表が見つかりません。その表は個別に加工してください。</translation>
    </message>
    <message>
        <source>%1 is a use table. It needs its supply table first.</source>
        <translation>%1 は使用表です。先に供給表が必要です。</translation>
    </message>
    <message>
        <source>You have renamed sectors.</source>
        <translation>部門の名前を変更しています。</translation>
    </message>
    <message>
        <source>%1 of the flow between sectors now lies within a group, and no longer counts.</source>
        <translation>部門間の取引額の %1 がグループ内の取引となり、計算に含まれなくなります。</translation>
    </message>
    <message numerus="yes">
        <source>%n group(s)</source>
        <translation>
            <numerusform>%n グループ</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added up to %n group(s) of your own.</source>
        <translation>
            <numerusform>独自の %n グループに統合しました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added up to %n group(s) by %1, from its column %2 to its column %3.</source>
        <translation>
            <numerusform>%1 の列 %2 から列 %3 への対応により、%n グループに統合しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>common sectors</source>
        <translation>共通部門</translation>
    </message>
    <message numerus="yes">
        <source>Added up to %n sector(s), to match the tables that it is compared with.</source>
        <translation>
            <numerusform>比較する表に合わせて %n 部門に統合しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>by section</source>
        <translation>大分類別</translation>
    </message>
    <message>
        <source>by division</source>
        <translation>中分類別</translation>
    </message>
    <message numerus="yes">
        <source>Added up to %n section(s) of ISIC Rev. 4 and NACE Rev. 2.</source>
        <translation>
            <numerusform>ISIC Rev. 4・NACE Rev. 2 の %n 個の大分類に統合しました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added up to %n division(s) of ISIC Rev. 4 and NACE Rev. 2.</source>
        <translation>
            <numerusform>ISIC Rev. 4・NACE Rev. 2 の %n 個の中分類に統合しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Blocks need groups: regions, sectors, a concordance or a classification.</source>
        <translation>ブロックにはグループが必要です: 地域、部門、対応表、分類のいずれかを指定してください。</translation>
    </message>
    <message>
        <source>blocks, %1</source>
        <translation>ブロック、%1</translation>
    </message>
    <message numerus="yes">
        <source>The sectors are kept, and ordered in %n block(s): %1.</source>
        <translation>
            <numerusform>部門は統合せず、%n ブロックに分けて並べます: %1。</numerusform>
        </translation>
    </message>
    <message>
        <source>Add up by a concordance, which gives a group for each sector or region.</source>
        <translation>部門または地域ごとのグループを示す対応表で統合します。</translation>
    </message>
    <message>
        <source>With --group: the column of the sectors, if it is not plain.</source>
        <translation>--group と併用: 部門の列です（明らかでない場合）。</translation>
    </message>
    <message>
        <source>With --group: the column of the groups, if it is not plain.</source>
        <translation>--group と併用: グループの列です（明らかでない場合）。</translation>
    </message>
    <message>
        <source>Add up by the sectors’ ISIC Rev. 4 or NACE Rev. 2 codes, to sections or divisions.</source>
        <translation>部門の ISIC Rev. 4 または NACE Rev. 2 のコードで統合します: sections（大分類）または divisions（中分類）。</translation>
    </message>
    <message>
        <source>With --by, --group or --classification: keep the sectors, and find the best ordering in which each group stands together.</source>
        <translation>--by、--group、--classification と併用: 部門は統合せず、各グループがひとまとまりになる最良の序列を求めます。</translation>
    </message>
    <message>
        <source>Add up each table to the finest sectors that all of them have.</source>
        <translation>各表を、すべての表に共通する最も細かい部門に統合します。</translation>
    </message>
    <message>
        <source>%1 and %2 must have the same sectors. Only one of them has: %3.</source>
        <translation>%1 と %2 の部門は同じでなければなりません。一方にしかない部門: %3。</translation>
    </message>
    <message>
        <source>The two tables state different units: %1 and %2.</source>
        <translation>2つの表の単位が異なります: %1 と %2。</translation>
    </message>
    <message>
        <source>The subtraction leaves large negative flows, so %1 is not a part of this table.</source>
        <translation>差し引くと大きな負の取引額が残るため、%1 はこの表の一部ではありません。</translation>
    </message>
    <message>
        <source>plus %1</source>
        <translation>%1 を加算</translation>
    </message>
    <message>
        <source>Added the flows of %1.</source>
        <translation>%1 の取引額を加えました。</translation>
    </message>
    <message>
        <source>minus %1</source>
        <translation>%1 を減算</translation>
    </message>
    <message>
        <source>Subtracted the flows of %1.</source>
        <translation>%1 の取引額を差し引きました。</translation>
    </message>
    <message>
        <source>Add a table with the same sectors, such as the imported flows. May be repeated.</source>
        <translation>輸入取引など、同じ部門の表を加えます。複数回指定できます。</translation>
    </message>
    <message>
        <source>Subtract a table with the same sectors. May be repeated.</source>
        <translation>同じ部門の表を差し引きます。複数回指定できます。</translation>
    </message>
    <message>
        <source>%1 has no regions: it is the table of one economy.</source>
        <translation>%1 は単一の経済の表で、地域の区分がありません。</translation>
    </message>
    <message>
        <source>%1 has no region %2. Its regions are: %3.</source>
        <translation>%1 に地域 %2 はありません。含まれる地域: %3。</translation>
    </message>
    <message>
        <source>%1 with imports</source>
        <translation>%1（輸入を含む）</translation>
    </message>
    <message>
        <source>Took the domestic flows of %1. Its imports, %2 of what its sectors buy, are left out.</source>
        <translation>%1 の域内取引を取り出しました。輸入（各部門の購入額の %2）は除外しています。</translation>
    </message>
    <message>
        <source>Took the flows of %1, with its imports added by product.</source>
        <translation>%1 の取引を取り出し、輸入を生産物別に加えました。</translation>
    </message>
    <message>
        <source>Imports from sectors that it lacks, %1 of what its sectors buy, are left out.</source>
        <translation>この地域にない部門からの輸入（各部門の購入額の %1）は除外しています。</translation>
    </message>
    <message>
        <source>by sector</source>
        <translation>部門別</translation>
    </message>
    <message numerus="yes">
        <source>Added up the regions, to %n sector(s).</source>
        <translation>
            <numerusform>地域を合計して %n 部門に統合しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>by region</source>
        <translation>地域別</translation>
    </message>
    <message numerus="yes">
        <source>Added up the sectors, to %n region(s).</source>
        <translation>
            <numerusform>部門を合計して %n 地域に統合しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Take one region of a table with several: its domestic flows.</source>
        <translation>複数地域の表から、1地域の域内取引を取り出します。</translation>
    </message>
    <message>
        <source>With --region: add its imports, by product.</source>
        <translation>--region と併用: 輸入を生産物別に加えます。</translation>
    </message>
    <message>
        <source>Add up a table with several regions, by region or by sector.</source>
        <translation>複数地域の表を統合します: region（地域別）または sector（部門別）。</translation>
    </message>
    <message>
        <source>No sector is empty.</source>
        <translation>空の部門はありません。</translation>
    </message>
    <message>
        <source>without empty sectors</source>
        <translation>空の部門を除く</translation>
    </message>
    <message>
        <source>Left out, as they have no flows to or from other sectors, or next to none: %1.</source>
        <translation>他の部門との取引がないか、ごくわずかなため除外: %1。</translation>
    </message>
    <message numerus="yes">
        <source>Gave new names to %n sector(s).</source>
        <translation>
            <numerusform>%n 部門に新しい名前を付けました。</numerusform>
        </translation>
    </message>
    <message>
        <source>These keep theirs: %1.</source>
        <translation>名前を変えなかった部門: %1。</translation>
    </message>
    <message>
        <source>Leave out sectors that have no flows to or from others, or next to none.</source>
        <translation>他の部門との取引がないか、ごくわずかな部門を除外します。</translation>
    </message>
    <message>
        <source>New names for the sectors: a file with a column of codes and a column of names.</source>
        <translation>部門の新しい名前です: コードの列と名前の列があるファイル。</translation>
    </message>
    <message>
        <source>A supply table needs a use table to go with it, and %1 is none.</source>
        <translation>供給表には対になる使用表が必要ですが、%1 は使用表ではありません。</translation>
    </message>
    <message>
        <source>product by product</source>
        <translation>生産物×生産物</translation>
    </message>
    <message>
        <source>industry by industry</source>
        <translation>産業×産業</translation>
    </message>
    <message>
        <source>Made product by product (Eurostat’s model B) with the supply table %1.</source>
        <translation>供給表 %1 を使い、生産物×生産物の表（Eurostat のモデル B）を作成しました。</translation>
    </message>
    <message>
        <source>Made industry by industry (Eurostat’s model D) with the supply table %1.</source>
        <translation>供給表 %1 を使い、産業×産業の表（Eurostat のモデル D）を作成しました。</translation>
    </message>
    <message>
        <source>%1 of the use is lost, as these industries make nothing: %2.</source>
        <translation>次の産業は何も生産していないため、使用額の %1 が失われます: %2。</translation>
    </message>
    <message>
        <source>%1 of the use is lost, as nobody makes these products at home: %2.</source>
        <translation>次の生産物は国内で生産されていないため、使用額の %1 が失われます: %2。</translation>
    </message>
    <message>
        <source>Make a symmetric table from the use table and this supply table. REF is ID (in the same file), FILE or FILE:ID.</source>
        <translation>使用表とこの供給表から対称表を作成します。REF は ID（同じファイル内）、FILE、FILE:ID のいずれかです。</translation>
    </message>
    <message>
        <source>With --supply: industry (by industry, the default) or product (by product).</source>
        <translation>--supply と併用: industry（産業×産業、既定）または product（生産物×生産物）。</translation>
    </message>
    <message>
        <source>Only the use table has these products: %1.</source>
        <translation>使用表にしかない生産物: %1。</translation>
    </message>
    <message>
        <source>Only the use table has these industries: %1.</source>
        <translation>使用表にしかない産業: %1。</translation>
    </message>
    <message>
        <source>Only the supply table has these products: %1.</source>
        <translation>供給表にしかない生産物: %1。</translation>
    </message>
    <message>
        <source>Only the supply table has these industries: %1.</source>
        <translation>供給表にしかない産業: %1。</translation>
    </message>
    <message>
        <source>The %1 products of the use table are not the %2 of the supply table.</source>
        <translation>使用表の %1 生産物は、供給表の %2 生産物と一致しません。</translation>
    </message>
    <message>
        <source>The %1 industries of the use table are not the %2 of the supply table.</source>
        <translation>使用表の %1 産業は、供給表の %2 産業と一致しません。</translation>
    </message>
    <message>
        <source>One of the tables does not label its products, so they were paired by position.</source>
        <translation>一方の表に生産物のラベルがないため、位置で対応付けました。</translation>
    </message>
    <message>
        <source>One of the tables does not label its industries, so they were paired by position.</source>
        <translation>一方の表に産業のラベルがないため、位置で対応付けました。</translation>
    </message>
    <message>
        <source>These were paired, though the use and the supply table name them differently: %1.</source>
        <translation>次の項目は使用表と供給表で名前が異なりますが、対応付けました: %1。</translation>
    </message>
    <message>
        <source>The supply table holds the same numbers as the use table. Choose another.</source>
        <translation>供給表の数値が使用表と同じです。別の表を選んでください。</translation>
    </message>
    <message>
        <source>These two tables cannot be a pair: the industries would use %1 to make %2. They may be in different units, or have changed places.</source>
        <translation>この2つの表は対になりません。産業が %1 を投入して %2 を生産することになります。単位が異なるか、表が入れ替わっている可能性があります。</translation>
    </message>
    <message>
        <source>The industries use %1 to make %2, which is unlikely. Check that the two tables are a pair, and in the same unit.</source>
        <translation>産業が %1 を投入して %2 を生産しており、不自然です。2つの表が対になっていて、単位が同じか確認してください。</translation>
    </message>
    <message>
        <source>%1 was taken as the use table, but seems to be a supply table.</source>
        <translation>%1 を使用表とみなしましたが、供給表のようです。</translation>
    </message>
    <message>
        <source>%1 was taken as the supply table, but seems to be a use table.</source>
        <translation>%1 を供給表とみなしましたが、使用表のようです。</translation>
    </message>
    <message>
        <source>The use table is in %1, and the supply table in %2.</source>
        <translation>使用表の単位は %1、供給表の単位は %2 です。</translation>
    </message>
    <message>
        <source>The use table seems to be of %1, and the supply table of %2.</source>
        <translation>使用表は %1 年、供給表は %2 年のもののようです。</translation>
    </message>
    <message>
        <source>In the supply table: %1</source>
        <translation>供給表について: %1</translation>
    </message>
    <message>
        <source>Kendall’s τ was %1 and is %2.</source>
        <translation>ケンドールの τ は %1 から %2 になりました。</translation>
    </message>
    <message>
        <source>The mean of Kendall’s τ over all pairs of tables was %1 and is %2. From the first table to the last, τ was %3 and is %4.</source>
        <translation>すべての表の組でのケンドールの τ の平均は %1 から %2 になりました。最初と最後の表の τ は %3 から %4 になりました。</translation>
    </message>
    <message>
        <source>Aligned, without a proof that no other optimal orderings agree more.</source>
        <translation>整合済みですが、これよりよく一致する最適序列がないことは証明されていません。</translation>
    </message>
    <message>
        <source>Aligned: no other series of optimal orderings agrees more.</source>
        <translation>整合済み: これよりよく一致する最適序列の系列はありません。</translation>
    </message>
    <message>
        <source>It cannot exceed %1.</source>
        <translation>%1 を超えることはありません。</translation>
    </message>
    <message>
        <source>The mean cannot exceed %1.</source>
        <translation>平均が %1 を超えることはありません。</translation>
    </message>
    <message>
        <source>Sectors left out of these figures, as they have next to no flows in some table: %1.</source>
        <translation>いずれかの表で取引がほとんどないため、この数値から除外した部門: %1。</translation>
    </message>
    <message>
        <source>These figures count the sectors without flows too.</source>
        <translation>この数値には取引のない部門も含まれます。</translation>
    </message>
    <message>
        <source>The table has no linearity, and so no baseline.</source>
        <translation>この表では線形度が定義されないため、基準値もありません。</translation>
    </message>
    <message>
        <source>The ceiling, with every pair’s larger flow running forward, is %1.</source>
        <translation>すべての対で大きい方の取引を順流とした場合の上限は %1 です。</translation>
    </message>
    <message numerus="yes">
        <source>With each pair’s flows swapped at random, linearity is %1 on average, and %2 at the 95th percentile of %n draw(s). Those tables were ordered without a proof, so the true figures may be slightly higher.</source>
        <translation>
            <numerusform>各対の取引額を無作為に入れ替えると、線形度は平均 %1、%n 回の試行の95パーセンタイルで %2 です。それらの表は証明なしで並べたため、真の値はやや高い可能性があります。</numerusform>
        </translation>
    </message>
    <message>
        <source>Is This Linearity &amp;High?</source>
        <translation>この線形度は高いか(&amp;H)</translation>
    </message>
    <message>
        <source>Find how linear the table would be by chance, and how linear it could be at most.</source>
        <translation>偶然に得られる線形度と、取りうる線形度の上限を求めます。</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>基準値</translation>
    </message>
    <message>
        <source>These tables have no linearity, and so no consensus.</source>
        <translation>これらの表では線形度が定義されないため、合意序列もありません。</translation>
    </message>
    <message>
        <source>The consensus has a mean linearity of %1, which no other ordering exceeds.</source>
        <translation>合意序列の平均線形度は %1 で、これを上回る序列はありません。</translation>
    </message>
    <message>
        <source>The best consensus found has a mean linearity of %1. None can exceed %2.</source>
        <translation>見つかった最良の合意序列の平均線形度は %1 です。%2 を超える序列はありません。</translation>
    </message>
    <message>
        <source>Under it, a table loses %1 points on average. %2 loses most: %3 points.</source>
        <translation>この序列では、各表の線形度が平均 %1 ポイント下がります。最も下がるのは %2 で、%3 ポイントです。</translation>
    </message>
    <message>
        <source>Under it, a table loses at least %1 points on average. %2 loses most: %3 points.</source>
        <translation>この序列では、各表の線形度が平均 %1 ポイント以上下がります。最も下がるのは %2 で、%3 ポイントです。</translation>
    </message>
    <message>
        <source>A consensus needs two sectors at least that all the tables have.</source>
        <translation>合意序列には、すべての表に共通する部門が2つ以上必要です。</translation>
    </message>
    <message>
        <source>These figures are for the sectors that all the tables have.</source>
        <translation>この数値は、すべての表に共通する部門についてのものです。</translation>
    </message>
    <message>
        <source>Consensus</source>
        <translation>合意序列</translation>
    </message>
    <message>
        <source>Find the one ordering with the largest mean linearity over all the tables, and what each loses under it.</source>
        <translation>すべての表で平均線形度が最大になる1つの序列と、その序列での各表の損失を求めます。</translation>
    </message>
    <message>
        <source>Find &amp;Ties</source>
        <translation>同値の順位を調べる(&amp;T)</translation>
    </message>
    <message>
        <source>These are all the ranks that tie for the optimum. They do not say how firm a rank is if the data are revised.</source>
        <translation>これらは、同じ最適値を与える順位のすべてです。データが改定された場合の順位の頑健性を示すものではありません。</translation>
    </message>
    <message>
        <source>Only one ordering is optimal. That does not say how firm a rank is if the data are revised.</source>
        <translation>最適な序列は1つだけです。ただし、データが改定された場合の順位の頑健性を示すものではありません。</translation>
    </message>
    <message>
        <source>Each flow is uncertain by, in per cent</source>
        <translation>各取引額の不確実性（パーセント）</translation>
    </message>
    <message>
        <source>Tables to draw</source>
        <translation>試行回数</translation>
    </message>
    <message>
        <source>With --uncertainty: how many tables to draw. The default is 200.</source>
        <translation>--uncertainty と併用: 試行回数です。既定値は200です。</translation>
    </message>
    <message numerus="yes">
        <source>Each flow is taken to be uncertain by %1 %, in %n draw(s).</source>
        <translation>
            <numerusform>各取引額に %1% の不確実性を仮定し、%n 回試行しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>That is fewer than the %1 asked for.</source>
        <translation>指定された %1 回には達していません。</translation>
    </message>
    <message>
        <source>Draws that ended without a proof, which may make ranks look firmer than they are: %1.</source>
        <translation>証明なしで終わった試行（順位が実際より頑健に見えることがあります）: %1。</translation>
    </message>
    <message>
        <source>%1 of the pairs of sectors are firm.</source>
        <translation>部門の対の %1 が頑健です。</translation>
    </message>
    <message>
        <source>Linearity is %1 to %2 in nine draws of ten.</source>
        <translation>試行の9割で、線形度は %1～%2 です。</translation>
    </message>
    <message>
        <source>Mean rank</source>
        <translation>平均順位</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Rank, 5th percentile</source>
        <translation>順位（5パーセンタイル）</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>Rank, 95th percentile</source>
        <translation>順位（95パーセンタイル）</translation>
    </message>
    <message>
        <source>High</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>How &amp;Firm Are the Ranks…</source>
        <translation>順位の頑健性を調べる(&amp;F)…</translation>
    </message>
    <message>
        <source>Draw many tables in which each flow is off by about this many per cent, solve each, and see which ranks stay.</source>
        <translation>各取引額をおよそこの割合だけ無作為にずらした表を多数作り、それぞれを解いて、どの順位が変わらないかを調べます。</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>不確実性</translation>
    </message>
    <message>
        <source>The constraints would split a block: %1 would have to come both before and after %2.</source>
        <translation>この制約ではブロックが分断されます。%1 が %2 の前と後の両方に来なければなりません。</translation>
    </message>
    <message>
        <source>Rename Table</source>
        <translation>表の名前の変更</translation>
    </message>
    <message>
        <source>Rename Sector</source>
        <translation>部門の名前の変更</translation>
    </message>
    <message numerus="yes">
        <source>If each flow is uncertain by %1 %, %n pair(s) of sectors firmly change places from the first table to the last.</source>
        <translation>
            <numerusform>各取引額の不確実性を %1% とすると、最初の表から最後の表までに %n 組の部門の前後が頑健に逆転します。</numerusform>
        </translation>
    </message>
    <message>
        <source>The sectors with most such reversals are in colour. A dotted move lies mostly within the uncertainty.</source>
        <translation>このような逆転が最も多い部門を色で示します。点線の変動は、おおむね不確実性の範囲内です。</translation>
    </message>
    <message>
        <source>The largest moves are dashed. They are not tested, and a small revision of the data may undo them.</source>
        <translation>特に大きな変動を破線で示します。未検証のため、データの小さな改定で消えることがあります。</translation>
    </message>
    <message>
        <source>The largest movers are in colour.</source>
        <translation>変動が特に大きい部門を色で示します。</translation>
    </message>
    <message numerus="yes">
        <source>best found in %n block(s), at most %1 from their optimum</source>
        <translation>
            <numerusform>%n ブロックでの暫定最良、その最適値との差は %1 以下</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>optimal in %n block(s), which cost %1</source>
        <translation>
            <numerusform>%n ブロックで最適、ブロックによる損失は %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>optimal in %n block(s), which cost at least %1</source>
        <translation>
            <numerusform>%n ブロックで最適、ブロックによる損失は %1以上</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>optimal in %n block(s)</source>
        <translation>
            <numerusform>%n ブロックで最適</numerusform>
        </translation>
    </message>
    <message>
        <source>From first to last, Kendall’s τ is %1 and Spearman’s ρ is %2.</source>
        <translation>最初と最後の間で、ケンドールの τ は %1、スピアマンの ρ は %2 です。</translation>
    </message>
    <message numerus="yes">
        <source>This rests on %n sector(s) in common, with %1 of the flow.</source>
        <translation>
            <numerusform>これは、取引額の %1 を占める共通の %n 部門に基づきます。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This rests on %n sector(s) in common, with %1 to %2 of each table’s flow.</source>
        <translation>
            <numerusform>これは、各表の取引額の %1～%2 を占める共通の %n 部門に基づきます。</numerusform>
        </translation>
    </message>
    <message>
        <source>These tables have no two sectors in common, so their orderings cannot be compared.</source>
        <translation>これらの表には共通の部門が2つ以上ないため、序列を比較できません。</translation>
    </message>
    <message>
        <source>The sectors in common carry too little of the flow for τ and ρ to describe these economies.</source>
        <translation>共通の部門が占める取引額が少なすぎるため、τ と ρ はこれらの経済の特徴を表しません。</translation>
    </message>
    <message>
        <source>With so few sectors in common, a high τ or ρ can come about by chance.</source>
        <translation>共通の部門がこれほど少ないと、τ や ρ が偶然に高くなることがあります。</translation>
    </message>
    <message>
        <source>The sectors are matched by their running numbers, though most of their names differ.</source>
        <translation>部門は通し番号で対応付けていますが、名前の大半が異なります。</translation>
    </message>
    <message>
        <source>Not ranked, as they have no flows or next to none: %1.</source>
        <translation>取引がないか、ごくわずかなため順位を付けない部門: %1。</translation>
    </message>
    <message>
        <source>This is a use table: its rows are products and its columns are industries, so its linearity differs from that of a symmetric table.</source>
        <translation>これは使用表です。行が生産物、列が産業のため、線形度は対称表のものと異なります。</translation>
    </message>
    <message>
        <source>%1, in blocks</source>
        <translation>%1（ブロック別）</translation>
    </message>
    <message>
        <source>Arcadia’s use table of 2020</source>
        <translation>アルカディアの2020年使用表</translation>
    </message>
    <message>
        <source>Arcadia’s supply table of 2020</source>
        <translation>アルカディアの2020年供給表</translation>
    </message>
    <message>
        <source>Prepare</source>
        <translation>加工</translation>
    </message>
    <message>
        <source>Add up sectors or regions, take one region, or add and subtract tables</source>
        <translation>部門や地域の統合、1地域の抽出、表の加算と減算を行います</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>すべてのファイル (*)</translation>
    </message>
    <message>
        <source>The size of figures: page (the default), column, landscape or slide.</source>
        <translation>図の大きさ: page (既定)、column、landscape、slide。</translation>
    </message>
    <message>
        <source>Another width for figures, such as 8.5cm or 7in.</source>
        <translation>図の幅を変えます。例: 8.5cm、7in。</translation>
    </message>
    <message>
        <source>The font of figures and the report, such as Liberation Serif.</source>
        <translation>図と報告書のフォント。例: Liberation Serif。</translation>
    </message>
    <message>
        <source>The colour scale of heatmaps: root (the default), logarithmic or linear.</source>
        <translation>ヒートマップの色の目盛: root (既定)、logarithmic、linear。</translation>
    </message>
    <message>
        <source>Mark and name this sector in heatmaps. May be repeated.</source>
        <translation>この部門をヒートマップで示し、名前を付けます。複数回指定できます。</translation>
    </message>
    <message>
        <source>Show and export orderings with final goods first, and the flows below the diagonal.</source>
        <translation>最終財を先頭にし、取引額が対角線の下に来る形で表示・出力します。</translation>
    </message>
    <message>
        <source>The font %1 is not installed. These are: %2.</source>
        <translation>フォント %1 はインストールされていません。使えるフォント: %2。</translation>
    </message>
    <message>
        <source>Below the diagonal</source>
        <translation>対角線の下</translation>
    </message>
    <message>
        <source>No installed font has all the letters of these labels, so they print as boxes: %1. Install a font for their script, such as one of the Noto fonts.</source>
        <translation>次のラベルの文字をすべて含むフォントがないため、四角で印刷されます: %1。Noto フォントなど、その文字のフォントをインストールしてください。</translation>
    </message>
    <message>
        <source>Key to the Ranks</source>
        <translation>順位の凡例</translation>
    </message>
    <message>
        <source>Some labels have letters that pdfLaTeX lacks, so compile the file with XeLaTeX.</source>
        <translation>pdfLaTeX にない文字がラベルに含まれるため、XeLaTeX でコンパイルしてください。</translation>
    </message>
    <message>
        <source>Their letters print only where these fonts, or others for the same scripts, are installed: %1.</source>
        <translation>これらの文字は、次のフォントか同じ文字体系のフォントがある場合にのみ印刷されます: %1。</translation>
    </message>
    <message>
        <source>Some labels are in a script for which the file names no font. Set one in its preamble.</source>
        <translation>ファイルがフォントを指定していない文字体系のラベルがあります。プリアンブルで指定してください。</translation>
    </message>
    <message>
        <source>The data</source>
        <translation>データ</translation>
    </message>
    <message>
        <source>The table in this ordering. Each cell is the flow from the sector of its row to that of its column.</source>
        <translation>この順序で並べた表。各セルは、行の部門から列の部門への取引額です。</translation>
    </message>
    <message>
        <source>The ranks that each sector takes in the draws.</source>
        <translation>各部門が試行でとる順位。</translation>
    </message>
    <message>
        <source>The run</source>
        <translation>実行</translation>
    </message>
    <message>
        <source>How the gap between the ordering and the bound closed.</source>
        <translation>順序と上界のギャップが縮まる様子。</translation>
    </message>
    <message>
        <source>Figure %1. %2</source>
        <translation>図 %1&#x3000;%2</translation>
    </message>
    <message>
        <source>Furthest upstream: %1. Furthest downstream: %2.</source>
        <translation>最も川上: %1。最も川下: %2。</translation>
    </message>
    <message>
        <source>No baseline was worked out, so this report does not say whether that is high.</source>
        <translation>基準値を求めていないため、これが高いかどうかは本報告書ではわかりません。</translation>
    </message>
    <message>
        <source>This ordering lies %1 points above that percentile.</source>
        <translation>この順序はそのパーセンタイルを %1 ポイント上回ります。</translation>
    </message>
    <message>
        <source>This ordering does not exceed that percentile, so chance alone could give its linearity.</source>
        <translation>この順序はそのパーセンタイルを上回らないため、この線形度は偶然でも生じえます。</translation>
    </message>
    <message>
        <source>Every sector keeps its rank in nine draws of ten.</source>
        <translation>どの部門も、10 回中 9 回の試行で順位が変わりません。</translation>
    </message>
    <message>
        <source>The least firm sectors, with the ranks that hold nine draws of ten: %1.</source>
        <translation>最も頑健でない部門と、10 回中 9 回の試行での順位: %1。</translation>
    </message>
    <message>
        <source>The table comes from %1.</source>
        <translation>表の出所は %1 です。</translation>
    </message>
    <message>
        <source>pasted cells</source>
        <translation>貼り付けたセル</translation>
    </message>
    <message>
        <source>Its unit: %1.</source>
        <translation>単位: %1。</translation>
    </message>
    <message>
        <source>In this ordering, %1 of the flow between sectors runs forward, from upstream to downstream: that is its linearity. In the order of the file it is %2. What was ordered: %3.</source>
        <translation>この順序では、部門間の取引額の %1 が川上から川下へ順方向に流れます。これが線形度です。ファイルの順序では %2 です。並べ替えの対象: %3。</translation>
    </message>
    <message>
        <source>This was not tested. A small revision of the data may move a sector by many ranks, even in a proven ordering.</source>
        <translation>これは検証していません。最適と証明された順序でも、データの小さな改訂で部門の順位が大きく動くことがあります。</translation>
    </message>
    <message>
        <source>A draw multiplies each flow by an independent lognormal error and is solved anew. That model of error is an assumption. A pair is firm if it stands the same way in 95 % of the draws.</source>
        <translation>各試行では、取引額ごとに独立な対数正規誤差を掛けて解き直します。この誤差モデルは仮定です。95 % の試行で前後が同じ組を頑健とします。</translation>
    </message>
    <message>
        <source>The draws are about the table’s best ordering, which this one is not.</source>
        <translation>試行は表の最良の順序に関するもので、この順序はそれとは異なります。</translation>
    </message>
    <message>
        <source>The names do not fit this size, so ranks label the axes. The export Key to the Ranks lists the names as a table of its own.</source>
        <translation>この大きさには名前が収まらないため、軸には順位を示します。名前は「順位の凡例」で別の表として出力できます。</translation>
    </message>
    <message>
        <source>Supplier, by rank (zoom in for names)</source>
        <translation>供給部門の順位 (拡大すると名前を表示)</translation>
    </message>
    <message>
        <source>Rank in the first heatmap / in the second:</source>
        <translation>1 つ目のヒートマップでの順位 / 2 つ目での順位:</translation>
    </message>
    <message>
        <source>Supplier, by rank</source>
        <translation>供給部門の順位</translation>
    </message>
    <message>
        <source>Sectors, final goods first</source>
        <translation>部門 (最終財が先)</translation>
    </message>
    <message>
        <source>The tables seem to be of different kinds (%1, %2), which by itself changes ranks and linearity.</source>
        <translation>表の種類が異なるようです (%1、%2)。それだけで順位と線形度は変わります。</translation>
    </message>
    <message>
        <source>Final &amp;Goods First</source>
        <translation>最終財を先頭に(&amp;G)</translation>
    </message>
    <message>
        <source>Where ranks label a figure’s axes, do not list the names in it.</source>
        <translation>図の軸に順位を示す場合に、名前の一覧を図に付けません。</translation>
    </message>
    <message>
        <source>%1 has domestic flows only, by its name. If the others include imports, that by itself changes ranks and linearity. Prepare can add a table of imports to it.</source>
        <translation>名前から判断すると、%1 は国産品の取引のみです。他の表が輸入を含む場合、それだけで順位と線形度が変わります。「加工」で輸入表を加算できます。</translation>
    </message>
    <message>
        <source>%1&#xa0;MB</source>
        <translation>%1&#xa0;MB</translation>
    </message>
    <message>
        <source>%1&#xa0;GB</source>
        <translation>%1&#xa0;GB</translation>
    </message>
    <message>
        <source>There is not enough memory: reading the file needs at least %1, and %2 are free.</source>
        <translation>メモリが足りません。ファイルの読み込みには少なくとも %1 が必要ですが、空きは %2 です。</translation>
    </message>
    <message>
        <source>There is not enough memory: the table needs about %1 more, and %2 are free.</source>
        <translation>メモリが足りません。この表にはさらに約 %1 が必要ですが、空きは %2 です。</translation>
    </message>
    <message>
        <source>There is not enough memory: the study needs about %1, and %2 are free.</source>
        <translation>メモリが足りません。このプロジェクトには約 %1 が必要ですが、空きは %2 です。</translation>
    </message>
    <message>
        <source>There is not enough memory: solving this table needs about %1, and %2 are free. Close other tables or programs, or add up sectors or regions first.</source>
        <translation>メモリが足りません。この表を解くには約 %1 が必要ですが、空きは %2 です。他の表やプログラムを閉じるか、先に部門や地域を統合してください。</translation>
    </message>
    <message>
        <source>%1, first heatmap</source>
        <translation>%1（1枚目）</translation>
    </message>
    <message>
        <source>%1, second heatmap</source>
        <translation>%1（2枚目）</translation>
    </message>
    <message>
        <source>If it is open in another program, such as Excel, close it there, or choose another name.</source>
        <translation>Excel など別のプログラムで開いている場合は、そちらで閉じるか、別の名前を選んでください。</translation>
    </message>
    <message>
        <source>Paste this into the Triangulum Command Prompt.</source>
        <translation>これを「Triangulum Command Prompt」に貼り付けてください。</translation>
    </message>
    <message>
        <source>%1 cannot be written: this build of Triangulum has no SVG. Choose PDF, which is as sharp at any size, or PNG.</source>
        <translation>%1 を書き込めません。この版の Triangulum は SVG に対応していません。どの大きさでも同じく鮮明な PDF か、PNG を選んでください。</translation>
    </message>
</context>
<context>
    <name>triangulum::AnalysisCommands</name>
    <message>
        <source>The analysis failed.</source>
        <translation>分析に失敗しました。</translation>
    </message>
    <message>
        <source>&amp;Analyse</source>
        <translation>分析(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Load an Ordering…</source>
        <translation>序列を読み込む(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Order By</source>
        <translation>指標で並べる(&amp;O)</translation>
    </message>
    <message>
        <source>Load an Ordering</source>
        <translation>序列の読み込み</translation>
    </message>
    <message>
        <source>Type or paste the sectors’ codes or names, suppliers first, one to a line:</source>
        <translation>部門のコードまたは名前を、供給側から順に1行に1つずつ入力するか貼り付けてください:</translation>
    </message>
    <message>
        <source>Loaded</source>
        <translation>読み込み</translation>
    </message>
    <message>
        <source>Loaded and completed</source>
        <translation>読み込み（補完済み）</translation>
    </message>
    <message>
        <source>Not in the list, and put where they fit best: %1.</source>
        <translation>リストにないため、最も適した位置に置いた部門: %1。</translation>
    </message>
    <message>
        <source>The list cannot be loaded.</source>
        <translation>リストを読み込めません。</translation>
    </message>
    <message>
        <source>Test the &amp;Moves Between Tables…</source>
        <translation>表の間の順位変動を検証(&amp;M)…</translation>
    </message>
    <message>
        <source>Results appear as they come in. On a world table, the first may take minutes.</source>
        <translation>結果は得られ次第表示されます。国際産業連関表では、最初の結果まで数分かかることがあります。</translation>
    </message>
</context>
<context>
    <name>triangulum::ComparePage</name>
    <message>
        <source>Compare</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>比較(&amp;C)</translation>
    </message>
    <message>
        <source>What to compare</source>
        <translation>比較の対象</translation>
    </message>
    <message>
        <source>Ranks</source>
        <translation>順位</translation>
    </message>
    <message>
        <source>Heatmaps side by side</source>
        <translation>ヒートマップを並べる</translation>
    </message>
    <message>
        <source>Rank correlations</source>
        <translation>順位相関</translation>
    </message>
    <message>
        <source>Linearity</source>
        <translation>線形度</translation>
    </message>
    <message>
        <source>Untick All</source>
        <translation>すべて解除</translation>
    </message>
    <message>
        <source>Start afresh, and tick the orderings to compare in the study on the left.</source>
        <translation>チェックをすべて外します。比較する序列を左のプロジェクトで選び直してください。</translation>
    </message>
    <message>
        <source>Triangulate Every Table</source>
        <translation>すべての表を三角化</translation>
    </message>
    <message>
        <source>Apply the First Ordering</source>
        <translation>最初の序列を適用</translation>
    </message>
    <message>
        <source>See each of the other tables in the order of the first, and what linearity it loses.</source>
        <translation>他の各表を最初の表の序列で並べ、線形度がどれだけ下がるかを示します。</translation>
    </message>
    <message>
        <source>Tick two or more orderings in the study on the left.</source>
        <translation>左のプロジェクトで2つ以上の序列にチェックを入れてください。</translation>
    </message>
    <message>
        <source>Not in every table, and so not ranked: %1.</source>
        <translation>一部の表にないため順位を付けない部門: %1。</translation>
    </message>
    <message>
        <source>Some of these tables are still in the order of their file.</source>
        <translation>ファイルの順のままの表があります。</translation>
    </message>
    <message>
        <source>Kendall’s τ above the diagonal, and Spearman’s ρ below it.</source>
        <translation>対角線より上はケンドールの τ、下はスピアマンの ρ です。</translation>
    </message>
    <message>
        <source>The linearity of each ticked ordering.</source>
        <translation>チェックした各序列の線形度です。</translation>
    </message>
    <message>
        <source>Firm reversals</source>
        <translation>頑健な逆転</translation>
    </message>
    <message>
        <source>Test the Moves…</source>
        <translation>変動を検証…</translation>
    </message>
    <message>
        <source>See which changes of rank stand if each flow is a little uncertain.</source>
        <translation>各取引額に多少の不確実性があっても残る順位変動を調べます。</translation>
    </message>
    <message>
        <source>Use Common Sectors</source>
        <translation>共通部門に統合</translation>
    </message>
    <message>
        <source>Add up each table to the finest sectors that all of them have, and triangulate those.</source>
        <translation>各表を、すべての表に共通する最も細かい部門に統合して三角化します。</translation>
    </message>
    <message>
        <source>The tables have different sectors. Use Common Sectors adds them up to sectors that they share.</source>
        <translation>表によって部門が異なります。「共通部門に統合」で部門をそろえられます。</translation>
    </message>
    <message>
        <source>The first and the last of the ticked orderings, on one colour scale.</source>
        <translation>チェックした最初と最後の序列を、同じカラースケールで示します。</translation>
    </message>
    <message>
        <source>The first and the last of the ticked orderings. Their units differ, so each has its own colour scale.</source>
        <translation>チェックした最初と最後の序列です。単位が異なるため、カラースケールは別々です。</translation>
    </message>
    <message>
        <source>Zoom, pointer and clicks act on both.</source>
        <translation>ズーム、ポインター、クリックは両方に作用します。</translation>
    </message>
    <message>
        <source>Each pair stands one way in 95 % of one table’s draws, and the other way in 95 % of the other’s.</source>
        <translation>どの対も、一方の表では試行の95%で同じ前後関係になり、もう一方の表では試行の95%でその逆になります。</translation>
    </message>
    <message>
        <source>Tick the best ordering of each table, and press Test the Moves.</source>
        <translation>各表の最良の序列にチェックを入れ、「変動を検証」を押してください。</translation>
    </message>
</context>
<context>
    <name>triangulum::ComparisonChart</name>
    <message>
        <source>%1: from rank %2 to rank %3</source>
        <translation>%1: %2 位から %3 位へ</translation>
    </message>
    <message>
        <source>Linearity, %</source>
        <translation>線形度 (%)</translation>
    </message>
    <message>
        <source>Comparison chart</source>
        <translation>比較グラフ</translation>
    </message>
    <message>
        <source>Each table’s best ordering</source>
        <translation>各表の最良の序列</translation>
    </message>
    <message>
        <source>The orderings compared</source>
        <translation>比較中の序列</translation>
    </message>
    <message>
        <source>There is room to name only the movers.</source>
        <translation>名前を示せるのは、大きく動いた部門だけです。</translation>
    </message>
    <message>
        <source>The ranks count only the sectors that all the tables have, so they may differ from those of a heatmap.</source>
        <translation>順位はすべての表に共通する部門のみで数えるため、ヒートマップの順位と異なることがあります。</translation>
    </message>
</context>
<context>
    <name>triangulum::Convergence</name>
    <message>
        <source>Gap</source>
        <translation>ギャップ</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>反復数</translation>
    </message>
    <message>
        <source>%1&#xa0;%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Convergence plot</source>
        <translation>収束グラフ</translation>
    </message>
    <message>
        <source>How far each run’s ordering could still be from the best possible. At 0 % it is proven optimal.</source>
        <translation>各実行の順序が最良からまだどれだけ離れうるかを示します。0 % で最適が証明されます。</translation>
    </message>
    <message>
        <source>Dashed: what the run itself had not yet ruled out.</source>
        <translation>破線: その実行自身がまだ排除できていない範囲。</translation>
    </message>
</context>
<context>
    <name>triangulum::ConvergencePane</name>
    <message>
        <source>Horizontal axis</source>
        <translation>横軸</translation>
    </message>
    <message>
        <source>Gap by iteration</source>
        <translation>反復別ギャップ</translation>
    </message>
    <message>
        <source>Gap by time</source>
        <translation>時間別ギャップ</translation>
    </message>
    <message>
        <source>Fold the curves away, until a run lasts long enough to watch</source>
        <translation>実行が長く続くまで曲線をたたむ</translation>
    </message>
    <message>
        <source>Show the curves</source>
        <translation>曲線を表示</translation>
    </message>
</context>
<context>
    <name>triangulum::EditCommands</name>
    <message>
        <source>Press Triangulate to solve under the constraints.</source>
        <translation>制約のもとで解くには「三角化」を押してください。</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>元に戻す(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>やり直す(&amp;R)</translation>
    </message>
    <message>
        <source>C&amp;opy</source>
        <translation>コピー(&amp;O)</translation>
    </message>
    <message>
        <source>Re&amp;name Ordering…</source>
        <translation>序列の名前を変更(&amp;N)…</translation>
    </message>
    <message>
        <source>Re&amp;move Ordering</source>
        <translation>序列を削除(&amp;M)</translation>
    </message>
    <message>
        <source>Move Sector U&amp;p</source>
        <translation>部門を上へ移動(&amp;P)</translation>
    </message>
    <message>
        <source>Move Sector &amp;Down</source>
        <translation>部門を下へ移動(&amp;D)</translation>
    </message>
    <message>
        <source>Pin Sector &amp;First</source>
        <translation>部門を先頭に固定(&amp;F)</translation>
    </message>
    <message>
        <source>Pin Sector &amp;Last</source>
        <translation>部門を末尾に固定(&amp;L)</translation>
    </message>
    <message>
        <source>Require Sector &amp;Before…</source>
        <translation>部門の前後関係を指定(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Clear Constraints</source>
        <translation>制約を解除(&amp;C)</translation>
    </message>
    <message>
        <source>Rename Ordering</source>
        <translation>序列の名前の変更</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Require an Order</source>
        <translation>前後関係の指定</translation>
    </message>
    <message>
        <source>%1 must come before:</source>
        <translation>%1 を次の部門より前に置きます:</translation>
    </message>
</context>
<context>
    <name>triangulum::ExportCommands</name>
    <message>
        <source>&amp;Export</source>
        <translation>エクスポート(&amp;E)</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>図</translation>
    </message>
</context>
<context>
    <name>triangulum::Exporter</name>
    <message>
        <source>Excel workbook</source>
        <translation>Excel ブック</translation>
    </message>
    <message>
        <source>CSV with commas and decimal points</source>
        <translation>CSV（カンマ区切り、小数点はピリオド）</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal commas</source>
        <translation>CSV（セミコロン区切り、小数点はカンマ）</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal points</source>
        <translation>CSV（セミコロン区切り、小数点はピリオド）</translation>
    </message>
    <message>
        <source>Text with tabs and decimal points</source>
        <translation>テキスト（タブ区切り、小数点はピリオド）</translation>
    </message>
    <message>
        <source>Text with tabs and decimal commas</source>
        <translation>テキスト（タブ区切り、小数点はカンマ）</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 をエクスポートしました</translation>
    </message>
    <message>
        <source>Copied, for pasting into a spreadsheet.</source>
        <translation>コピーしました。表計算ソフトに貼り付けられます。</translation>
    </message>
    <message>
        <source>Copied, for pasting into a document.</source>
        <translation>コピーしました。文書に貼り付けられます。</translation>
    </message>
    <message>
        <source>The export failed.</source>
        <translation>エクスポートに失敗しました。</translation>
    </message>
    <message>
        <source>The export was cancelled.</source>
        <translation>エクスポートをキャンセルしました。</translation>
    </message>
</context>
<context>
    <name>triangulum::FeedbackPanel</name>
    <message>
        <source>Feedback flows, largest first</source>
        <translation>逆流（大きい順）</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>取引額</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>Supplier → user</source>
        <translation>供給部門 → 需要部門</translation>
    </message>
    <message>
        <source>With its share of all the flow below the diagonal.</source>
        <translation>対角線より下の取引額全体に占める割合も示します。</translation>
    </message>
</context>
<context>
    <name>triangulum::FigureDialog</name>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>One journal column</source>
        <translation>論文誌の1段幅</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>その他</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>センチメートル</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>インチ</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Codes</source>
        <translation>コード</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>カラー</translation>
    </message>
    <message>
        <source>Greyscale</source>
        <translation>グレースケール</translation>
    </message>
    <message>
        <source>In my language, not in English</source>
        <translation>英語ではなく日本語で表記</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>プレビュー</translation>
    </message>
    <message>
        <source> pt</source>
        <translation> pt</translation>
    </message>
    <message>
        <source> dpi</source>
        <translation> dpi</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Si&amp;ze</source>
        <translation>サイズ(&amp;Z)</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>幅(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation>高さ(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>単位(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Font size</source>
        <translation>文字サイズ(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Resolution of PNG</source>
        <translation>PNG の解像度(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>タイトル(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Labels</source>
        <translation>ラベル(&amp;L)</translation>
    </message>
    <message>
        <source>C&amp;olours</source>
        <translation>色(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>保存(&amp;S)…</translation>
    </message>
    <message>
        <source>Co&amp;py</source>
        <translation>コピー(&amp;P)</translation>
    </message>
    <message>
        <source> cm</source>
        <translation> cm</translation>
    </message>
    <message>
        <source> in</source>
        <translation> in</translation>
    </message>
    <message>
        <source>The figure measures %1 × %2%3.</source>
        <translation>図の大きさは %1 × %2%3 です。</translation>
    </message>
    <message>
        <source>A page</source>
        <translation>1 ページ</translation>
    </message>
    <message>
        <source>A landscape page</source>
        <translation>横向きの 1 ページ</translation>
    </message>
    <message>
        <source>A slide</source>
        <translation>スライド</translation>
    </message>
    <message>
        <source>Fo&amp;nt</source>
        <translation>フォント(&amp;N)</translation>
    </message>
    <message>
        <source>C&amp;all out</source>
        <translation>強調(&amp;A)</translation>
    </message>
    <message>
        <source>Sectors to mark and name</source>
        <translation>印と名前を付ける部門</translation>
    </message>
    <message>
        <source>With a key, where names do not fit</source>
        <translation>名前が収まらないときは凡例を付ける</translation>
    </message>
</context>
<context>
    <name>triangulum::FileCommands</name>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;New Study</source>
        <translation>新規プロジェクト(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>開く(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Paste Cells</source>
        <translation>セルを貼り付け(&amp;P)</translation>
    </message>
    <message>
        <source>Open the E&amp;xample</source>
        <translation>サンプルを開く(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;How This Table Was Read…</source>
        <translation>この表の読み込み方法(&amp;H)…</translation>
    </message>
    <message>
        <source>&amp;Save Study</source>
        <translation>プロジェクトを保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save Study &amp;As…</source>
        <translation>名前を付けて保存(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Close Table</source>
        <translation>表を閉じる(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
    </message>
</context>
<context>
    <name>triangulum::FirmnessPage</name>
    <message>
        <source>Firmness</source>
        <translation>頑健性</translation>
    </message>
    <message>
        <source>A proven ordering is the best for these very figures. But figures are estimates, and are revised. To see which ranks survive that, Triangulum draws many plausible tables and solves each.</source>
        <translation>証明済みの序列は、この数値そのものに対して最良です。しかし数値は推計値であり、改定されます。改定後も残る順位を調べるため、Triangulum はありうる表を多数作り、それぞれを解きます。</translation>
    </message>
    <message>
        <source>How Firm Are the Ranks…</source>
        <translation>順位の頑健性を調べる…</translation>
    </message>
    <message>
        <source>Distribution of Ranks</source>
        <translation>順位の分布</translation>
    </message>
    <message>
        <source>Firmn&amp;ess</source>
        <translation>頑健性(&amp;B)</translation>
    </message>
</context>
<context>
    <name>triangulum::GroupingDialog</name>
    <message>
        <source>Common Sectors</source>
        <translation>共通部門</translation>
    </message>
    <message>
        <source>Your Own Groups</source>
        <translation>独自のグループ</translation>
    </message>
    <message>
        <source>The codes of these tables do not say which sectors belong together. The groups in italics are guessed from the names: check them, and change what is wrong.</source>
        <translation>これらの表のコードからは、どの部門が同じグループかわかりません。斜体のグループは名前から推測したものです。確認し、誤りを修正してください。</translation>
    </message>
    <message>
        <source>Select sectors, and give their group a name. A sector without a group stays as it is.</source>
        <translation>部門を選び、グループに名前を付けてください。グループのない部門はそのまま残ります。</translation>
    </message>
    <message>
        <source>The group’s name</source>
        <translation>グループ名</translation>
    </message>
    <message>
        <source>&amp;Group of the selected sectors:</source>
        <translation>選択した部門のグループ(&amp;G):</translation>
    </message>
    <message>
        <source>&amp;Put in Group</source>
        <translation>グループに入れる(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Take Out</source>
        <translation>外す(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Confirm These Groups</source>
        <translation>グループを確定(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Save as Concordance…</source>
        <translation>対応表として保存(&amp;S)…</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>番号</translation>
    </message>
    <message>
        <source>Sector</source>
        <translation>部門</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>グループ</translation>
    </message>
    <message>
        <source>Groups: %1. Sectors without a group: %2.</source>
        <translation>グループ数: %1。グループのない部門: %2。</translation>
    </message>
    <message>
        <source>Not in every table, and so not ranked: %1.</source>
        <translation>一部の表にないため順位を付けない部門: %1。</translation>
    </message>
    <message>
        <source>Save as Concordance</source>
        <translation>対応表として保存</translation>
    </message>
    <message>
        <source>concordance</source>
        <translation>対応表</translation>
    </message>
    <message>
        <source>CSV with commas</source>
        <translation>CSV（カンマ区切り）</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel ブック</translation>
    </message>
    <message>
        <source>Those stay in their tables and count for linearity, but are not compared.</source>
        <translation>これらは各表に残り線形度に算入されますが、比較の対象にはなりません。</translation>
    </message>
</context>
<context>
    <name>triangulum::Headline</name>
    <message>
        <source>Change…</source>
        <translation>変更…</translation>
    </message>
    <message numerus="yes">
        <source>%n note(s), or change…</source>
        <translation>
            <numerusform>注記 %n 件・変更…</numerusform>
        </translation>
    </message>
    <message>
        <source>Read %1.</source>
        <translation>%1を読み込みました。</translation>
    </message>
    <message>
        <source>Shown as %1.</source>
        <translation>%1で表示しています。</translation>
    </message>
    <message>
        <source>Constraints for the next run: %1.</source>
        <translation>次の実行の制約: %1。</translation>
    </message>
    <message>
        <source>Make it symmetric…</source>
        <translation>対称表に変換…</translation>
    </message>
    <message>
        <source>%1 of %2 runs forward.</source>
        <translation>%2 のうち %1 が順方向です。</translation>
    </message>
</context>
<context>
    <name>triangulum::Heatmap</name>
    <message>
        <source>Heatmap</source>
        <translation>ヒートマップ</translation>
    </message>
    <message>
        <source>%1 → %2: %3</source>
        <translation>%1 → %2: %3</translation>
    </message>
    <message>
        <source>Supplier: %1&lt;br&gt;User: %2&lt;br&gt;&lt;b&gt;%3&lt;/b&gt;</source>
        <translation>供給部門: %1&lt;br&gt;需要部門: %2&lt;br&gt;&lt;b&gt;%3&lt;/b&gt;</translation>
    </message>
</context>
<context>
    <name>triangulum::HeatmapPage</name>
    <message>
        <source>Heatmap</source>
        <translation>ヒートマップ</translation>
    </message>
    <message>
        <source>&amp;Heatmap</source>
        <translation>ヒートマップ(&amp;H)</translation>
    </message>
    <message>
        <source>Colour scale</source>
        <translation>色スケール</translation>
    </message>
    <message>
        <source>Logarithmic colours</source>
        <translation>対数スケール</translation>
    </message>
    <message>
        <source>Linear colours</source>
        <translation>線形スケール</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>全体</translation>
    </message>
    <message>
        <source>Show the whole table. Scroll to zoom, and drag to move.</source>
        <translation>表全体を表示します。スクロールで拡大・縮小、ドラッグで移動できます。</translation>
    </message>
    <message>
        <source>Square-root colours</source>
        <translation>平方根の色</translation>
    </message>
</context>
<context>
    <name>triangulum::ImportDialog</name>
    <message>
        <source>Flows</source>
        <translation>取引額</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>合計</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>除外</translation>
    </message>
    <message>
        <source>Use as &amp;Flows</source>
        <translation>取引額に指定(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Use as Total Output</source>
        <translation>国内生産額に指定(&amp;U)</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>%1 を開く</translation>
    </message>
    <message>
        <source>The cells of the file</source>
        <translation>ファイルのセル</translation>
    </message>
    <message>
        <source>Drag over the flows, without labels or totals, to read those cells instead.</source>
        <translation>ラベルと合計を除く取引額の範囲をドラッグすると、代わりにそのセルを読み込みます。</translation>
    </message>
    <message>
        <source>Select the row or the column of total output, which coefficients need.</source>
        <translation>係数の計算に必要な国内生産額の行または列を選択してください。</translation>
    </message>
    <message>
        <source>Notes on the reading</source>
        <translation>読み込みの注記</translation>
    </message>
    <message>
        <source>Selected cells:</source>
        <translation>選択したセル:</translation>
    </message>
    <message>
        <source>The file could not be read.</source>
        <translation>ファイルを読み込めませんでした。</translation>
    </message>
    <message>
        <source>Read %1.</source>
        <translation>%1を読み込みました。</translation>
    </message>
    <message>
        <source>This is a %1. Press Make Symmetric to make a table that can be triangulated from a use table and its supply table.</source>
        <translation>これは%1です。「対称表に変換」を押すと、使用表とその供給表から三角化できる表を作成できます。</translation>
    </message>
    <message>
        <source>Make Symmetric…</source>
        <translation>対称表に変換…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
</context>
<context>
    <name>triangulum::ImportForm</name>
    <message>
        <source>Detected: %1</source>
        <translation>検出: %1</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>自動検出</translation>
    </message>
    <message>
        <source>The field “%1”</source>
        <translation>「%1」欄</translation>
    </message>
</context>
<context>
    <name>triangulum::MainWindow</name>
    <message>
        <source>Study</source>
        <translation>プロジェクト</translation>
    </message>
    <message>
        <source>Feedback flows, largest first</source>
        <translation>逆流（大きい順）</translation>
    </message>
    <message>
        <source>The window will close when the export has ended.</source>
        <translation>エクスポートが終わるとウィンドウを閉じます。</translation>
    </message>
    <message>
        <source>How Firm?</source>
        <translation>頑健性</translation>
    </message>
    <message>
        <source>Ties</source>
        <translation>同値</translation>
    </message>
</context>
<context>
    <name>triangulum::MethodPicker</name>
    <message>
        <source>Method</source>
        <translation>解法</translation>
    </message>
</context>
<context>
    <name>triangulum::NumbersPage</name>
    <message>
        <source>Numbers</source>
        <translation>数値</translation>
    </message>
    <message>
        <source>&amp;Numbers</source>
        <translation>数値(&amp;N)</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>指標</translation>
    </message>
    <message>
        <source>&amp;Measures</source>
        <translation>指標(&amp;M)</translation>
    </message>
    <message>
        <source>The sectors’ measures</source>
        <translation>部門の指標</translation>
    </message>
    <message>
        <source>The table in this order</source>
        <translation>この序列で並べた表</translation>
    </message>
    <message>
        <source>Go to a sector</source>
        <translation>部門へ移動</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>Copy the selected cells, or all of them, with their labels</source>
        <translation>選択したセルまたはすべてのセルを、ラベル付きでコピーします</translation>
    </message>
    <message>
        <source>Rows supply columns.</source>
        <translation>行が供給部門、列が需要部門です。</translation>
    </message>
    <message>
        <source>Working out the levels…</source>
        <translation>栄養段階と上流度を計算中…</translation>
    </message>
</context>
<context>
    <name>triangulum::Opener</name>
    <message>
        <source>Open a Table or a Study</source>
        <translation>表またはプロジェクトを開く</translation>
    </message>
    <message>
        <source>The example</source>
        <translation>サンプル</translation>
    </message>
</context>
<context>
    <name>triangulum::OptionsDialog</name>
    <message>
        <source>Options for %1</source>
        <translation>%1 のオプション</translation>
    </message>
    <message>
        <source>Copy Citation</source>
        <translation>文献情報をコピー</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>時間上限</translation>
    </message>
    <message>
        <source>With neither limit, the method’s own apply.</source>
        <translation>どちらの上限も指定しない場合は、解法の既定の上限を使います。</translation>
    </message>
    <message>
        <source>Iteration limit</source>
        <translation>反復上限</translation>
    </message>
    <message>
        <source>An iteration is %1.</source>
        <translation>1反復は、%1です。</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>スレッド数</translation>
    </message>
    <message>
        <source>With one thread and an iteration limit, a run repeats exactly.</source>
        <translation>1スレッドで反復上限を指定すると、実行を正確に再現できます。</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>シード</translation>
    </message>
    <message>
        <source>Where the random numbers start.</source>
        <translation>乱数の初期値です。</translation>
    </message>
    <message>
        <source>Number of seeds</source>
        <translation>シードの数</translation>
    </message>
    <message>
        <source>Run once with each, counting up, to see the mean and the spread.</source>
        <translation>連番のシードで1回ずつ実行し、平均とばらつきを調べます。</translation>
    </message>
</context>
<context>
    <name>triangulum::PreparationForm</name>
    <message>
        <source>A&amp;nother table</source>
        <translation>別の表(&amp;N)</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Add its flows</source>
        <translation>取引額を加える</translation>
    </message>
    <message>
        <source>Subtract its flows</source>
        <translation>取引額を差し引く</translation>
    </message>
    <message>
        <source>The other table</source>
        <translation>もう一方の表</translation>
    </message>
    <message>
        <source>&amp;Supply table</source>
        <translation>供給表(&amp;S)</translation>
    </message>
    <message>
        <source>From Another File…</source>
        <translation>別のファイルから…</translation>
    </message>
    <message>
        <source>Open the Supply Table</source>
        <translation>供給表を開く</translation>
    </message>
    <message>
        <source>&amp;Make it</source>
        <translation>表の形式(&amp;M)</translation>
    </message>
    <message>
        <source>Industry by industry</source>
        <translation>産業×産業</translation>
    </message>
    <message>
        <source>Product by product</source>
        <translation>生産物×生産物</translation>
    </message>
    <message>
        <source>Industry by industry assumes that a product is sold to the same buyers whoever makes it (model D). Product by product assumes that an industry uses the same inputs for all that it makes (model B).</source>
        <translation>「産業×産業」は、どの産業が生産しても生産物の販売先は同じと仮定します（モデル D）。「生産物×生産物」は、産業は何を生産する場合も投入構造が同じと仮定します（モデル B）。</translation>
    </message>
    <message>
        <source>&amp;Regions</source>
        <translation>地域(&amp;R)</translation>
    </message>
    <message>
        <source>Keep them all</source>
        <translation>すべて残す</translation>
    </message>
    <message>
        <source>Take one region</source>
        <translation>1地域を取り出す</translation>
    </message>
    <message>
        <source>Add up by region</source>
        <translation>地域別に統合</translation>
    </message>
    <message>
        <source>Add up by sector</source>
        <translation>部門別に統合</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>地域</translation>
    </message>
    <message>
        <source>With its &amp;imports</source>
        <translation>輸入を含める(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Groups</source>
        <translation>グループ(&amp;G)</translation>
    </message>
    <message>
        <source>Sections of ISIC or NACE</source>
        <translation>ISIC・NACE の大分類</translation>
    </message>
    <message>
        <source>Divisions of ISIC or NACE</source>
        <translation>ISIC・NACE の中分類</translation>
    </message>
    <message>
        <source>From a concordance</source>
        <translation>対応表から</translation>
    </message>
    <message>
        <source>My own groups</source>
        <translation>独自のグループ</translation>
    </message>
    <message>
        <source>Open a Concordance</source>
        <translation>対応表を開く</translation>
    </message>
    <message>
        <source>From column</source>
        <translation>変換元の列</translation>
    </message>
    <message>
        <source>To column</source>
        <translation>変換先の列</translation>
    </message>
    <message>
        <source>&amp;Edit the Groups…</source>
        <translation>グループを編集(&amp;E)…</translation>
    </message>
    <message>
        <source>Keep the sectors, in &amp;blocks</source>
        <translation>部門を残してブロックにする(&amp;B)</translation>
    </message>
    <message>
        <source>Add nothing up, but find the best ordering in which each group or region stands together.</source>
        <translation>統合はせず、各グループや地域がひとまとまりになる最良の序列を求めます。</translation>
    </message>
    <message>
        <source>&amp;Leave out empty sectors</source>
        <translation>空の部門を除外する(&amp;L)</translation>
    </message>
    <message>
        <source>Open a File of Codes and Names</source>
        <translation>コードと名前のファイルを開く</translation>
    </message>
    <message>
        <source>Choose the File…</source>
        <translation>ファイルを選択…</translation>
    </message>
    <message>
        <source>New Names from a File…</source>
        <translation>ファイルから名前を変更…</translation>
    </message>
    <message>
        <source>The file could not be used.</source>
        <translation>このファイルは使用できませんでした。</translation>
    </message>
    <message>
        <source>Detect it</source>
        <translation>自動判定</translation>
    </message>
    <message>
        <source>A use table needs the supply table of the same year. Open it with From Another File.</source>
        <translation>使用表には同じ年の供給表が必要です。「別のファイルから」で開いてください。</translation>
    </message>
    <message>
        <source>Choose the concordance: a file with a column of sectors and a column of their groups.</source>
        <translation>対応表（部門の列とグループの列があるファイル）を選んでください。</translation>
    </message>
    <message>
        <source>Press Edit the Groups, and put sectors together.</source>
        <translation>「グループを編集」を押して、部門をまとめてください。</translation>
    </message>
</context>
<context>
    <name>triangulum::PrepareCommands</name>
    <message>
        <source>&amp;Prepare</source>
        <translation>加工(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Prepare Tables…</source>
        <translation>表を加工(&amp;P)…</translation>
    </message>
    <message>
        <source>Make the Use Table &amp;Symmetric…</source>
        <translation>使用表を対称表に変換(&amp;S)…</translation>
    </message>
    <message>
        <source>Use &amp;Common Sectors</source>
        <translation>共通部門に統合(&amp;C)</translation>
    </message>
    <message>
        <source>Try the E&amp;xample’s Supply and Use Tables</source>
        <translation>サンプルの供給表と使用表を試す(&amp;X)</translation>
    </message>
    <message>
        <source>Rename &amp;Table…</source>
        <translation>表の名前を変更(&amp;T)…</translation>
    </message>
    <message>
        <source>Rename Table</source>
        <translation>表の名前の変更</translation>
    </message>
    <message>
        <source>&amp;Rename Sector…</source>
        <translation>部門の名前を変更(&amp;R)…</translation>
    </message>
    <message>
        <source>Rename Sector</source>
        <translation>部門の名前の変更</translation>
    </message>
    <message>
        <source>The table could not be prepared.</source>
        <translation>表を加工できませんでした。</translation>
    </message>
    <message>
        <source>Open the Use Table That Goes with It</source>
        <translation>対になる使用表を開く</translation>
    </message>
    <message>
        <source>The tables that are ticked for comparing have the same sectors already.</source>
        <translation>比較用にチェックした表の部門は、すでに同じです。</translation>
    </message>
    <message>
        <source>Use Common Sectors</source>
        <translation>共通部門に統合</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
</context>
<context>
    <name>triangulum::PrepareDialog</name>
    <message>
        <source>Prepare</source>
        <translation>加工</translation>
    </message>
    <message>
        <source>&amp;Tables to prepare</source>
        <translation>加工する表(&amp;T)</translation>
    </message>
    <message>
        <source>Tick &amp;All Like It</source>
        <translation>同種の表をすべて選択(&amp;A)</translation>
    </message>
    <message>
        <source>Tick every table with the same sectors, such as the other years.</source>
        <translation>他の年の表など、部門が同じ表すべてにチェックを入れます。</translation>
    </message>
    <message>
        <source>Name of the ne&amp;w table</source>
        <translation>新しい表の名前(&amp;W)</translation>
    </message>
    <message>
        <source>The sectors of the new table</source>
        <translation>新しい表の部門</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>コード</translation>
    </message>
    <message>
        <source>Sector</source>
        <translation>部門</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Sales</source>
        <translation>販売額</translation>
    </message>
    <message>
        <source>Purchases</source>
        <translation>購入額</translation>
    </message>
    <message numerus="yes">
        <source>Make %n Table(s)</source>
        <translation>
            <numerusform>%n 件の表を作成</numerusform>
        </translation>
    </message>
    <message>
        <source>Tick a table.</source>
        <translation>表にチェックを入れてください。</translation>
    </message>
    <message>
        <source>Choose what to do with the table. The result is a new table, and the old one stays.</source>
        <translation>表の加工方法を選んでください。結果は新しい表になり、元の表は残ります。</translation>
    </message>
</context>
<context>
    <name>triangulum::RecentMenu</name>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近使ったファイル(&amp;R)</translation>
    </message>
</context>
<context>
    <name>triangulum::ReversalModel</name>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表</translation>
    </message>
    <message>
        <source>B, which has passed it</source>
        <translation>B（追い越した部門）</translation>
    </message>
    <message>
        <source>Before: A to B / B to A</source>
        <translation>逆転前: A→B / B→A</translation>
    </message>
    <message>
        <source>After: A to B / B to A</source>
        <translation>逆転後: A→B / B→A</translation>
    </message>
    <message>
        <source>A, which was upstream</source>
        <translation>A (川上だった部門)</translation>
    </message>
</context>
<context>
    <name>triangulum::RunsPage</name>
    <message>
        <source>Runs</source>
        <translation>実行結果</translation>
    </message>
    <message>
        <source>&amp;Runs</source>
        <translation>実行結果(&amp;R)</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>解法</translation>
    </message>
    <message>
        <source>Linearity</source>
        <translation>線形度</translation>
    </message>
    <message>
        <source>Mean ± spread</source>
        <translation>平均 ± 標準偏差</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>ギャップ</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>反復数</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>With several seeds, the best of them.</source>
        <translation>シードが複数の場合は、その中の最良値です。</translation>
    </message>
    <message>
        <source>The mean and standard deviation of the linearity over the seeds.</source>
        <translation>全シードでの線形度の平均と標準偏差です。</translation>
    </message>
    <message>
        <source>Against the tightest bound that any run has found.</source>
        <translation>すべての実行で得られた最良の上界との差です。</translation>
    </message>
    <message>
        <source>Log of phases</source>
        <translation>フェーズのログ</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>triangulum::SectorModel</name>
    <message>
        <source>Rank</source>
        <translation>順位</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>コード</translation>
    </message>
    <message>
        <source>Sector</source>
        <translation>部門</translation>
    </message>
    <message>
        <source>It has two homes: near rank %1 in %2 of the draws, and near rank %3 in %4.</source>
        <translation>順位が2か所に分かれます。試行の %2 で %1 位付近、%4 で %3 位付近です。</translation>
    </message>
    <message>
        <source>Rank %1 in nine draws of ten</source>
        <translation>試行の9割で %1 位</translation>
    </message>
    <message>
        <source>Rank %1 in the optimal orderings found</source>
        <translation>見つかった最適序列では %1 位</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Likely ranks</source>
        <translation>見込まれる順位</translation>
    </message>
    <message>
        <source>Ties</source>
        <translation>同値</translation>
    </message>
</context>
<context>
    <name>triangulum::SectorPanel</name>
    <message>
        <source>Find a sector</source>
        <translation>部門を検索</translation>
    </message>
    <message>
        <source>Select a sector to see which others are firmly before and after it.</source>
        <translation>部門を選ぶと、頑健にその前または後に来る部門がわかります。</translation>
    </message>
    <message>
        <source>Firmly before it: %1, in blue. Firmly after it: %2, in orange. Either way: %3.</source>
        <translation>頑健に前: %1（青）。頑健に後: %2（オレンジ）。どちらともいえない: %3。</translation>
    </message>
</context>
<context>
    <name>triangulum::SectorTicks</name>
    <message>
        <source>Find a sector</source>
        <translation>部門を検索</translation>
    </message>
    <message>
        <source>Sectors</source>
        <translation>部門</translation>
    </message>
    <message>
        <source>All</source>
        <translation>すべて</translation>
    </message>
    <message>
        <source>Tick all the sectors that are listed</source>
        <translation>表示中の部門をすべて選択します</translation>
    </message>
    <message>
        <source>Untick all the sectors that are listed</source>
        <translation>表示中の部門の選択をすべて解除します</translation>
    </message>
    <message>
        <source>Se&amp;ctors (untick to leave out)</source>
        <translation>部門（チェックを外すと除外）(&amp;C)</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>解除</translation>
    </message>
</context>
<context>
    <name>triangulum::SolveCommands</name>
    <message>
        <source>The run ended early. Its best ordering so far is kept.</source>
        <translation>実行が途中で終了しました。それまでの最良の序列は保持されています。</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>求解(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Triangulate</source>
        <translation>三角化(&amp;T)</translation>
    </message>
    <message>
        <source>Triangulate &amp;Every Table</source>
        <translation>すべての表を三角化(&amp;E)</translation>
    </message>
    <message>
        <source>Run &amp;All Methods</source>
        <translation>全解法を実行(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;What to Triangulate…</source>
        <translation>三角化の対象(&amp;W)…</translation>
    </message>
    <message>
        <source>&amp;Options…</source>
        <translation>オプション(&amp;O)…</translation>
    </message>
</context>
<context>
    <name>triangulum::StudyFiles</name>
    <message>
        <source>No copy could be kept against a crash. %1</source>
        <translation>異常終了に備えたコピーを保存できませんでした。%1</translation>
    </message>
    <message>
        <source>%1 could not be opened.</source>
        <translation>%1 を開けませんでした。</translation>
    </message>
    <message>
        <source>Triangulum ended with a study that was not saved. It can be recovered as it was on %1.</source>
        <translation>プロジェクトが未保存のまま Triangulum が終了しました。%1 の状態に復元できます。</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>復元(&amp;R)</translation>
    </message>
    <message>
        <source>Ask &amp;Next Time</source>
        <translation>次回確認(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>破棄(&amp;D)</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>プロジェクト</translation>
    </message>
    <message>
        <source>Save the Study</source>
        <translation>プロジェクトの保存</translation>
    </message>
    <message>
        <source>Triangulum study</source>
        <translation>Triangulum プロジェクト</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 を保存しました</translation>
    </message>
    <message>
        <source>The study was not saved.</source>
        <translation>プロジェクトは保存されませんでした。</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>保存中…</translation>
    </message>
    <message>
        <source>The study has changes that are not saved.</source>
        <translation>プロジェクトに未保存の変更があります。</translation>
    </message>
</context>
<context>
    <name>triangulum::StudyModel</name>
    <message>
        <source>Ordering</source>
        <translation>序列</translation>
    </message>
    <message>
        <source>Linearity</source>
        <translation>線形度</translation>
    </message>
</context>
<context>
    <name>triangulum::StudyPanel</name>
    <message>
        <source>Tables and orderings</source>
        <translation>表と序列</translation>
    </message>
</context>
<context>
    <name>triangulum::TableList</name>
    <message numerus="yes">
        <source>%n sector(s)</source>
        <translation>
            <numerusform>%n 部門</numerusform>
        </translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translation>読み込み不可</translation>
    </message>
    <message>
        <source>%1 products by %2 industries</source>
        <translation>生産物 %1 × 産業 %2</translation>
    </message>
    <message>
        <source>The file’s totals confirm it.</source>
        <translation>ファイルの合計で確認されています。</translation>
    </message>
    <message>
        <source>The file has too few totals to confirm it.</source>
        <translation>確認できるだけの合計がファイルにありません。</translation>
    </message>
    <message>
        <source>The file contradicts it.</source>
        <translation>ファイルの内容と矛盾します。</translation>
    </message>
    <message>
        <source>Type words to select all that have them</source>
        <translation>語を入力すると該当する表をすべて選択</translation>
    </message>
    <message>
        <source>Filter of the tables</source>
        <translation>表の絞り込み</translation>
    </message>
    <message>
        <source>Tables found</source>
        <translation>見つかった表</translation>
    </message>
    <message>
        <source>&amp;Tables found (select one or several)</source>
        <translation>見つかった表（複数選択可）(&amp;T)</translation>
    </message>
</context>
<context>
    <name>triangulum::TableLoader</name>
    <message>
        <source>%1 could not be opened.</source>
        <translation>%1 を開けませんでした。</translation>
    </message>
    <message>
        <source>Prepare</source>
        <translation>加工</translation>
    </message>
</context>
<context>
    <name>triangulum::WeightingDialog</name>
    <message>
        <source>What to Triangulate</source>
        <translation>三角化の対象</translation>
    </message>
    <message>
        <source>&amp;Flows, as the table gives them</source>
        <translation>取引額: 表の値のまま(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Technical coefficients: each flow over its user’s output</source>
        <translation>投入係数: 取引額 ÷ 需要部門の生産額(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Allocation coefficients: each flow over its supplier’s output</source>
        <translation>配分係数: 取引額 ÷ 供給部門の生産額(&amp;A)</translation>
    </message>
    <message>
        <source>Coefficients need each sector’s total output, and none was found in the file.</source>
        <translation>係数には各部門の国内生産額が必要ですが、ファイル内に見つかりません。</translation>
    </message>
    <message>
        <source>&amp;Point to Total Output…</source>
        <translation>国内生産額を指定(&amp;P)…</translation>
    </message>
    <message>
        <source>No threshold</source>
        <translation>しきい値なし</translation>
    </message>
    <message>
        <source>Count as &amp;zero what is smaller than</source>
        <translation>次の値未満をゼロとみなす(&amp;Z)</translation>
    </message>
</context>
<context>
    <name>triangulum::WelcomePage</name>
    <message>
        <source>Find the hierarchy in an input-output table</source>
        <translation>産業連関表の階層構造を見つけます</translation>
    </message>
    <message>
        <source>Open a table as your statistical office publishes it, drop its file here, or paste its cells.</source>
        <translation>統計機関が公表したままの表を開くか、ファイルをここにドロップするか、セルを貼り付けてください。</translation>
    </message>
    <message>
        <source>Open a Table…</source>
        <translation>表を開く…</translation>
    </message>
    <message>
        <source>Try the Example</source>
        <translation>サンプルを試す</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>最近使ったファイル</translation>
    </message>
</context>
</TS>
