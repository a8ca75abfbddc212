## Converting

ask-flag = { $question } { $hint }
convert-not-written = Nu s-a scris nimic. Corectați mai întâi erorile.
convert-format = { $market } nu acceptă oferte în format .{ $extension }. Licitațiile OPCOM acceptă .xml, iar cea BRM .json.
convert-continuous = Acestea sunt ordine pentru tranzacționarea continuă, care nu pot fi scrise ca ofertă pentru licitație în .{ $extension }.
convert-continuous-hint = Verificați fișierul așa cum este sau convertiți o ofertă pentru licitație.
convert-needs-rate = Această conversie are nevoie de cursul EUR al BNR din { $day }. Dați cursul sau fișierul băncii.
convert-nothing = Nu a rămas nicio ofertă de scris. Verificați sensul.
convert-differs = Nu s-a scris nimic, deoarece fișierul convertit nu ar conține aceleași oferte la recitire. Căutați caractere neobișnuite în nume sau o greșeală în structură.
convert-block = OPCOM nu poate primi blocul { $block }: { $cause ->
        [spread] face parte dintr-un spread
        [group] este într-un grup exclusiv
        [partial] poate fi acceptat parțial
        [sides] părintele lui are celălalt sens
       *[shaped] cantitatea lui variază sau are o întrerupere
    }. Modificați-l mai întâi; nu este omis niciodată fără să fiți anunțat.
convert-block-gone = Din blocul { $block } nu ar rămâne nimic. Ștergeți-l mai întâi sau schimbați-i intervalele.
convert-currency = Prețurile au fost convertite din EUR la { $rate } și rotunjite la 0,01 RON.
convert-zeros = Perechi de 0 MW omise: { $count }.
convert-one-side = Au fost scrise doar ofertele de { $side ->
        [buy] cumpărare
       *[sell] vânzare
    }.
convert-moved = Oferta a fost mutată din { $from } în { $to }. Prețurile în RON rămân neschimbate.
convert-hour-lost = Noua zi nu are loc pentru { $times } CET din { $day }. Eventualele oferte pentru acea perioadă au fost omise.
convert-hour-empty = Pentru { $times } CET din { $day } nu se ofertează nimic, în afara blocurilor care trec prin acea perioadă.
convert-resolution = Intervalele de { $from } min au devenit intervale de { $to } min, la aceeași putere.
convert-averaged = Conversia nu este exactă: unde ofertele din noul interval difereau, acesta are media lor, rotunjită la 0,1 MW.
convert-to-points = Conversia nu este exactă: curbele BRM nu au trepte. Fiecare treaptă a devenit o pantă lată de 0,01 RON, deci o vânzare se tranzacționează integral de la 0,01 peste prețul ei, iar o cumpărare de la 0,01 sub el.
convert-to-steps = Conversia nu este exactă: OPCOM nu are pante. { $sloped ->
        [0] Fiecare urcare de 0,01 RON a devenit o treaptă.
       *[other] Pantele au fost împărțite în trepte (curbe afectate: { $sloped }). Fiecare treaptă are prețul la care panta ajunge la întreaga ei cantitate, deci puteți tranzacționa mai puțin decât înainte.
    }
convert-ends = Cantitățile oferite la orice preț au fost puse la capătul scalei OPCOM, de la { $floor } la { $cap }.
convert-beyond = Unele prețuri erau în afara noii scale, de la { $floor } la { $cap }. Cantitățile care s-ar tranzacționa oricum sunt acum ofertate la orice preț; cele care nu s-ar putea tranzacționa niciodată au fost omise.
convert-netted = BRM păstrează o singură curbă pe interval, deci cumpărările și vânzările din același interval au fost compensate.
convert-periods = Aceste perioade de bloc au fost numite după intervalele lor: { $names }. OPCOM acceptă doar nume existente în sistemul său; definiți-le pe ale dumneavoastră în setări.
convert-several-files = OPCOM acceptă un singur sens și o singură rezoluție pe fișier, deci sunt mai multe fișiere. Încărcați-le pe toate.
convert-several-orders = Fișierul conține { $count } ordine, în forma exporturilor BRM. API-ul BRM nu îl acceptă, deoarece o cerere conține un singur ordin de tip curbă sau o singură listă de blocuri. Adăugați --split pentru câte un fișier de fiecare.
convert-several-bodies = API-ul BRM primește într-o cerere fie curbele unei singure rezoluții, fie blocurile, deci sunt mai multe fișiere. Trimiteți-le pe toate.
convert-unverified = Numele elementelor XML nu sunt confirmate. Lăsați Licita să le învețe dintr-un fișier acceptat de OPCOM sau încărcați schema OPCOM.
table-word = { $word ->
        [offer] Ofertă
        [market] Piață
        [day] Zi de livrare
        [sender] Participant
        [type] Tip
        [side] Sens
        [minutes] Minute
        [interval] Interval
        [from] De la
        [to] Până la
        [price] Preț [RON/MWh]
        [quantity] Cantitate [MW]
        [signed] Volum [MW, cu semn]
        [name] Nume
        [parent] Părinte
        [group] Grup exclusiv
        [period] Perioadă bloc
        [ratio] Rată de acceptare
        [buy] Cumpărare
        [sell] Vânzare
        [step] Treaptă
        [point] Punct
        [spread] Spread
        [blocks] Blocuri
       *[block] Bloc
    }

## Learning a layout

layout-lacks = Fișierele din care a fost învățată structura nu arată unde se scrie { $field }. Reluați învățarea, cu un fișier care are acest câmp.
layout-lacks-side = Structura dumneavoastră nu are un cod pentru ofertele de { $side ->
        [buy] cumpărare
       *[sell] vânzare
    }. Reluați învățarea, cu câte un fișier pentru fiecare sens.
layout-lacks-type = Structura dumneavoastră nu are un cod pentru { $kind ->
        [block] un bloc
       *[step] o treaptă
    } la { $minutes } min. Reluați învățarea, adăugând un astfel de fișier.
learn-no-offers = Nu s-au găsit oferte: fișierele nu au un element de ofertă care să cuprindă un element cu preț și cantitate.
learn-too-much = Structura se învață din cel mult { $megabytes } MB de fișiere, cu { $kinds } de feluri de elemente. Dați unul sau două fișiere de ofertă.
learn-no-element = Aceste fișiere nu au nicio valoare cu numele { $name }.
learn-which = Spuneți ce element are rolul „{ $role }”. În linia de comandă: --name { $role }=ELEMENT.
learn-side = Spuneți dacă { $name }, cu codul { $code }, cumpără sau vinde. În linia de comandă: --side.
learn-code = { $code } { $side ->
        [buy] cumpără
       *[sell] vinde
    }.
learn-one-side = Codul celuilalt sens rămâne necunoscut până adăugați un fișier acceptat de acel sens.
learn-copied = Aceste valori se copiază exact cum erau, deci asigurați-vă că nu se schimbă de la o zi la alta: { $names }.
convert-sender-kept = Expeditorul a rămas { $code }, deși cele două burse vă identifică diferit. Dați codul de participant pentru OPCOM sau portofoliul pentru BRM.
