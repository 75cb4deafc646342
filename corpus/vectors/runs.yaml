# Closed programs, each with one of its types, the rule of every step and the final value.
# See README.md in this folder.
version: 1
cases:
- id: run-0000
  command: |-
    case 1ν (from (upd (upd new with d35 ↦
            d35 ◁ E ω∞ ◀
              (ᵛλx0 1ν ↦
                   case 1ν (from (upd (upd new with d30 ↦ d30 ◁ E 1ν ◀ x0) with u31 ↦ u31 ; ᵛE 1∞ ())) of (s32, e33) ↦
                   case 1ν e33 of E 1∞ u34 ↦ u34 ; s32)
                ((ᵛλx1 ω∞ ↦
                     (case 1ν (from (upd (upd new with d25 ↦
                                d25 ◁ (λx12 ω↑ ↦
                                  to (case 1ν (from (upd x1 with u21 ↦ u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
                                   case 1ν e23 of E 1∞ u24 ↦ u24 ; s22))) with u26 ↦
                             u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                        case 1ν e28 of E 1∞ u29 ↦ u29 ; s27)
                       (case 1ν (from (upd x1 with u15 ↦ u15 ; ᵛE 1∞ ())) of (s16, e17) ↦
                        case 1ν e17 of E 1∞ u18 ↦ u18 ; s16))
                  (upd new with d4 ↦ d4 ◁∘ (upd new with d7 ↦ d7 ◀ ᵛ() ; ᵛ())))) with u36 ↦
         u36 ; ᵛE 1∞ ())) of (s37, e38) ↦
    case 1ν e38 of E 1∞ u39 ↦ u39 ; s37
  typed: true
  type: '!ω∞ !1ν (1 ⋉ 1)'
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 App_Focus1
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillComp_Focus2
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus FillLeaf_Red
    PatU_Unfocus PatU_Red Ampar_Close FillComp_Unfocus2 FillComp_Red Ampar_Close
    App_Unfocus1 App_Red App_Focus1 PatP_Focus FromA_Focus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2
    App_Red ToA_Focus PatP_Focus FromA_Focus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red ToA_Unfocus ToA_Red App_Unfocus1 App_Red PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 118
  end: ᵛE ω∞ (E 1ν {}⟨() ❟ ()⟩)
- id: run-0001
  command: |-
    case 1ν (from (upd (upd new with d20 ↦
            case 1ν (d20 ◁ (,)) of (d18, d19) ↦
            d18 ◀ (upd new with d2 ↦ d2 ◁ (,)) ;
            d19 ◀
              (case 1ν (from (upd (upd new with d7 ↦ d7 ◀ ᵛ() ; ᵛ()) with u14 ↦ u14 ; ᵛE 1∞ ())) of (s15, e16) ↦
               case 1ν e16 of E 1∞ u17 ↦ u17 ; s15)) with u21 ↦
         u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
    case 1ν e23 of E 1∞ u24 ↦ u24 ; s22
  typed: true
  type: ((1 ⊗ 1) ⋉ (⌊1⌋1ν ⊗ ⌊1⌋1ν)) ⊗ 1
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus
    FillLeaf_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillP_Red
    Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 59
  end: ᵛ({10, 11}⟨(□10, □11) ❟ (→10, →11)⟩, ())
- id: run-0002
  command: (ᵛλx0 1ν ↦ x0) (upd (upd new with d3 ↦ d3) with d9 ↦ d9)
  typed: true
  type: 1 ⋉ ⌊1⌋1ν
  rules: |-
    App_Focus1 UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    Ampar_Close UpdA_Unfocus Ampar_Open Ampar_Close App_Unfocus1 App_Red
  steps: 12
  end: '{7}⟨□7 ❟ →7⟩'
- id: run-0003
  command: |-
    (ᵛλx0 1ν ↦
         x0
           (case 1ν (from (upd (upd new with d20 ↦ d20 ◀ ᵛ() ; ᵛ()) with u27 ↦ u27 ; ᵛE 1∞ ())) of (s28, e29) ↦
            case 1ν e29 of E 1∞ u30 ↦ u30 ; s28))
      (case 1ν (from (upd (upd new with d13 ↦
               d13 ◁ (λx4 1ν ↦ x4 ; upd (upd new with d3 ↦ d3) with d12 ↦ d12)) with u14 ↦
            u14 ; ᵛE 1∞ ())) of (s15, e16) ↦
       case 1ν e16 of E 1∞ u17 ↦ u17 ; s15)
  typed: true
  type: 1 ⋉ ⌊1⌋1ν
  rules: |-
    App_Focus1 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red App_Unfocus1 App_Red App_Focus1 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red App_Unfocus1 App_Red PatU_Red
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close
    UpdA_Unfocus Ampar_Open Ampar_Close
  steps: 57
  end: '{7}⟨□7 ❟ →7⟩'
- id: run-0004
  command: |-
    upd new with d1466 ↦
      case 1ν (from (upd (upd new with d1571 ↦
              d1571 ◁ E 1ν ◀
                (case 1ν (from (upd (upd new with d1566 ↦
                           d1566 ◁ (λx1467 1ν ↦
                             case 1ν (from (upd (upd new with d1561 ↦
                                     case 1ν (d1561 ◁ (,)) of (d1559, d1560) ↦
                                     d1559 ◀
                                       (case 1ν (from (upd (upd new with d1548 ↦
                                            d1548 ◁ (λx1531 ω∞ ↦
                                            case 1ν x1467 of {
                                            Inl x1534 ↦ d1466 ◀ ᵛ() ; x1534,
                                            Inr x1535 ↦ case 1ν (from (upd (upd new with d1543 ↦
                                            d1543 ◁ (λx1538 1ν ↦ d1466 ◀ ᵛ() ; x1538 ; x1535)) with u1544 ↦
                                            u1544 ; ᵛE 1∞ ())) of (s1545, e1546) ↦
                                            case 1ν e1546 of E 1∞ u1547 ↦ u1547 ; s1545})) with u1549 ↦
                                            u1549 ; ᵛE 1∞ ())) of (s1550, e1551) ↦
                                          case 1ν e1551 of E 1∞ u1552 ↦ u1552 ; s1550)
                                         new ;
                                     d1560 ◀ (upd new with d1558 ↦ d1558)) with u1562 ↦
                                  u1562 ; ᵛE 1∞ ())) of (s1563, e1564) ↦
                             case 1ν e1564 of E 1∞ u1565 ↦ u1565 ; s1563)) with u1567 ↦
                        u1567 ; ᵛE 1∞ ())) of (s1568, e1569) ↦
                   case 1ν e1569 of E 1∞ u1570 ↦ u1570 ; s1568)
                  ((ᵛλx1468 1↑ ↦
                       case 1ν (from (upd (upd new with d1526 ↦
                               d1526 ◁ Inl ◀
                                 (case 1ν (from (upd (upd new with d1521 ↦
                                          d1521 ◁ (λx1482 1ν ↦
                                            x1482 ;
                                            case 1ν (from (upd (upd new with d1516 ↦
                                            d1516 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d1511 ↦
                                            case 1ν (d1511 ◁ (,)) of (d1509, d1510) ↦
                                            d1509 ◀ ᵛ() ;
                                            d1510 ◀
                                            (case 1ν (from (upd (upd new with d1504 ↦
                                            d1504 ◁ (λx1485 1ν ↦
                                            x1485 ;
                                            case 1ν (from (upd (upd new with d1499 ↦
                                            d1499 ◁ (λx1488 ω∞ ↦
                                            case 1ν (from (upd (upd new with d1494 ↦
                                            d1494 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d1489 ↦
                                            d1489 ◁ E 1↑ ◀ x1468) with u1490 ↦
                                            u1490 ; ᵛE 1∞ ())) of (s1491, e1492) ↦
                                            case 1ν e1492 of E 1∞ u1493 ↦ u1493 ; s1491)) with u1495 ↦
                                            u1495 ; ᵛE 1∞ ())) of (s1496, e1497) ↦
                                            case 1ν e1497 of E 1∞ u1498 ↦ u1498 ; s1496)) with u1500 ↦
                                            u1500 ; ᵛE 1∞ ())) of (s1501, e1502) ↦
                                            case 1ν e1502 of E 1∞ u1503 ↦ u1503 ; s1501)) with u1505 ↦
                                            u1505 ; ᵛE 1∞ ())) of (s1506, e1507) ↦
                                            case 1ν e1507 of E 1∞ u1508 ↦ u1508 ; s1506)) with u1512 ↦
                                            u1512 ; ᵛE 1∞ ())) of (s1513, e1514) ↦
                                            case 1ν e1514 of E 1∞ u1515 ↦ u1515 ; s1513)) with u1517 ↦
                                            u1517 ; ᵛE 1∞ ())) of (s1518, e1519) ↦
                                            case 1ν e1519 of E 1∞ u1520 ↦ u1520 ; s1518)) with u1522 ↦
                                       u1522 ; ᵛE 1∞ ())) of (s1523, e1524) ↦
                                  case 1ν e1524 of E 1∞ u1525 ↦ u1525 ; s1523)) with u1527 ↦
                            u1527 ; ᵛE 1∞ ())) of (s1528, e1529) ↦
                       case 1ν e1529 of E 1∞ u1530 ↦ u1530 ; s1528)
                    (ᵛλx1469 1↑ ↦
                       case 1ν (from (upd (upd new with d1477 ↦
                               d1477 ◁ Inl ◀
                                 (case 1ν (from (upd (upd new with d1472 ↦ d1472 ◁ E 1↑ ◀ (x1469 ; ᵛ())) with u1473 ↦
                                       u1473 ; ᵛE 1∞ ())) of (s1474, e1475) ↦
                                  case 1ν e1475 of E 1∞ u1476 ↦ u1476 ; s1474)) with u1478 ↦
                            u1478 ; ᵛE 1∞ ())) of (s1479, e1480) ↦
                       case 1ν e1480 of E 1∞ u1481 ↦ u1481 ; s1479))) with u1572 ↦
           u1572 ; ᵛE 1∞ ())) of (s1573, e1574) ↦
      case 1ν e1574 of E 1∞ u1575 ↦ u1575 ; s1573
  typed: true
  type: 1 ⋉ !1ν ((1 1ν⊸ !1ν (1 ⊗ (1 1ν⊸ 1 ω∞⊸ !1↑ (1 1↑⊸ !1↑ 1 ⊕ 1) ⊕ 1))) ⊗ (1 ⋉ ⌊1⌋1ν))
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1
    FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 App_Focus1 App_Red PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillL_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Focus2
    App_Focus1 NewA_Red App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2
    App_Red PatL_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Focus2 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    Ampar_Close
  steps: 163
  end: |-
    {}⟨() ❟
      E 1ν (ᵛλx1482 1ν ↦
            x1482 ;
            case 1ν (from (upd (upd new with d1516 ↦
                    d1516 ◁ E 1ν ◀
                      (case 1ν (from (upd (upd new with d1511 ↦
                               case 1ν (d1511 ◁ (,)) of (d1509, d1510) ↦
                               d1509 ◀ ᵛ() ;
                               d1510 ◀
                                 (case 1ν (from (upd (upd new with d1504 ↦
                                          d1504 ◁ (λx1485 1ν ↦
                                            x1485 ;
                                            case 1ν (from (upd (upd new with d1499 ↦
                                            d1499 ◁ (λx1488 ω∞ ↦
                                            case 1ν (from (upd (upd new with d1494 ↦
                                            d1494 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d1489 ↦
                                            d1489 ◁ E 1↑ ◀
                                            (ᵛλx1469 1↑ ↦
                                            case 1ν (from (upd (upd new with d1477 ↦
                                            d1477 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d1472 ↦
                                            d1472 ◁ E 1↑ ◀ (x1469 ; ᵛ())) with u1473 ↦
                                            u1473 ; ᵛE 1∞ ())) of (s1474, e1475) ↦
                                            case 1ν e1475 of E 1∞ u1476 ↦ u1476 ; s1474)) with u1478 ↦
                                            u1478 ; ᵛE 1∞ ())) of (s1479, e1480) ↦
                                            case 1ν e1480 of E 1∞ u1481 ↦ u1481 ; s1479)) with u1490 ↦
                                            u1490 ; ᵛE 1∞ ())) of (s1491, e1492) ↦
                                            case 1ν e1492 of E 1∞ u1493 ↦ u1493 ; s1491)) with u1495 ↦
                                            u1495 ; ᵛE 1∞ ())) of (s1496, e1497) ↦
                                            case 1ν e1497 of E 1∞ u1498 ↦ u1498 ; s1496)) with u1500 ↦
                                            u1500 ; ᵛE 1∞ ())) of (s1501, e1502) ↦
                                            case 1ν e1502 of E 1∞ u1503 ↦ u1503 ; s1501)) with u1505 ↦
                                       u1505 ; ᵛE 1∞ ())) of (s1506, e1507) ↦
                                  case 1ν e1507 of E 1∞ u1508 ↦ u1508 ; s1506)) with u1512 ↦
                            u1512 ; ᵛE 1∞ ())) of (s1513, e1514) ↦
                       case 1ν e1514 of E 1∞ u1515 ↦ u1515 ; s1513)) with u1517 ↦
                 u1517 ; ᵛE 1∞ ())) of (s1518, e1519) ↦
            case 1ν e1519 of E 1∞ u1520 ↦ u1520 ; s1518,
          {14}⟨□14 ❟ →14⟩)⟩
- id: run-0005
  command: |-
    upd new with d1321 ↦
      case 1ν (from (upd (upd new with d1338 ↦
              d1338 ◁ (λx1330 ω↑ ↦
                case 1ν (from (upd (upd new with d1333 ↦
                        d1333 ◁ E 1ν ◀
                          (d1321 ◀
                             (upd (upd (upd (upd (upd new with d1307 ↦ d1307) with d1310 ↦
                                         d1310 ◁ (λx1313 1ν ↦ x1313 ; ᵛ()) ; ᵛInl ()) with d1320 ↦
                                      d1320) with d1326 ↦
                                   d1326) with d1329 ↦
                                d1329) ;
                           ᵛ())) with u1334 ↦
                     u1334 ; ᵛE 1∞ ())) of (s1335, e1336) ↦
                case 1ν e1336 of E 1∞ u1337 ↦ u1337 ; s1335)) with u1339 ↦
           u1339 ; ᵛE 1∞ ())) of (s1340, e1341) ↦
      case 1ν e1341 of E 1∞ u1342 ↦ u1342 ; s1340
  typed: true
  type: ((1 1ν⊸ 1) ⋉ (1 ⊕ 1)) ⋉ (1 ω↑⊸ !1ν 1)
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close
  steps: 24
  end: |-
    {3}⟨□3 ❟
      ᵛλx1330 ω↑ ↦
          case 1ν (from (upd (upd new with d1333 ↦
                  d1333 ◁ E 1ν ◀
                    (→3 ◀
                       (upd (upd (upd (upd (upd new with d1307 ↦ d1307) with d1310 ↦
                                   d1310 ◁ (λx1313 1ν ↦ x1313 ; ᵛ()) ; ᵛInl ()) with d1320 ↦
                                d1320) with d1326 ↦
                             d1326) with d1329 ↦
                          d1329) ;
                     ᵛ())) with u1334 ↦
               u1334 ; ᵛE 1∞ ())) of (s1335, e1336) ↦
          case 1ν e1336 of E 1∞ u1337 ↦ u1337 ; s1335⟩
- id: run-0006
  command: upd (upd new with d2 ↦ d2 ◁ () ; new) with d9 ↦ upd d9 with d12 ↦ d12 ◀ ᵛ()
  typed: true
  type: 1 ⋉ (1 ⋉ 1)
  rules: |-
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus
    FillU_Red PatU_Unfocus PatU_Red NewA_Red Ampar_Close UpdA_Unfocus
    Ampar_Open Ampar_Open FillLeaf_Red Ampar_Close Ampar_Close
  steps: 17
  end: '{}⟨() ❟ {}⟨() ❟ ()⟩⟩'
- id: run-0007
  command: |-
    case 1ν (from (upd (upd new with d131 ↦
            case 1ν (d131 ◁ (,)) of (d129, d130) ↦
            d129 ◀
              (ᵛλx0 1↑^2 ↦
                 case 1ν (from (upd (upd new with d104 ↦
                         case 1ν (d104 ◁ (,)) of (d102, d103) ↦
                         d102 ◀
                           (case 1ν (from (upd (upd new with d37 ↦
                                      d37 ◁ (λx1 ω∞ ↦
                                        case 1ν (from (upd (upd new with d32 ↦
                                            case 1ν (d32 ◁ (,)) of (d30, d31) ↦
                                            d30 ◀
                                            (upd new with d10 ↦
                                            case 1ν (from (upd (upd new with d25 ↦
                                            case 1ν (d25 ◁ (,)) of (d23, d24) ↦
                                            d23 ◀
                                            (upd new with d13 ↦
                                            d13 ◀
                                            (case 1ν (from (upd (upd new with d18 ↦
                                            d18 ◁ E 1↑^3 ◀ (x0 ; ᵛ())) with u19 ↦
                                            u19 ; ᵛE 1∞ ())) of (s20, e21) ↦
                                            case 1ν e21 of E 1∞ u22 ↦ u22 ; s20)) ;
                                            d24 ◀ (d10 ◀ (upd (upd new with d6 ↦ d6) with d9 ↦ d9))) with u26 ↦
                                            u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                                            case 1ν e28 of E 1∞ u29 ↦ u29 ; s27) ;
                                            d31 ◀ ᵛ()) with u33 ↦
                                            u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
                                        case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)) with u38 ↦
                                   u38 ; ᵛE 1∞ ())) of (s39, e40) ↦
                              case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)
                             ((ᵛλx2 ων ↦ upd new with d3 ↦ d3) new) ;
                         d103 ◀
                           (upd new with d44 ↦
                              d44 ◀ ᵛ() ;
                              case 1ν (from (upd (upd (upd new with d47 ↦ d47) with d93 ↦ d93 ◀ ᵛ()) with u98 ↦
                                   u98 ; ᵛE 1∞ ())) of (s99, e100) ↦
                              case 1ν e100 of E 1∞ u101 ↦ u101 ; s99)) with u105 ↦
                      u105 ; ᵛE 1∞ ())) of (s106, e107) ↦
                 case 1ν e107 of E 1∞ u108 ↦ u108 ; s106) ;
            d130 ◀
              (ᵛλx109 ω∞ ↦
                   case 1ν (from (upd x109 with u125 ↦ u125 ; ᵛE 1∞ ())) of (s126, e127) ↦
                   case 1ν e127 of E 1∞ u128 ↦ u128 ; s126)
                ((ᵛλx110 1↑ ↦
                     to (case 1ν (from (upd (upd new with d118 ↦ d118 ◁ E 1↑ ◀ x110) with u119 ↦
                           u119 ; ᵛE 1∞ ())) of (s120, e121) ↦
                      case 1ν e121 of E 1∞ u122 ↦ u122 ; s120))
                  ((ᵛλx111 1ν ↦ case 1ν x111 of (x112, x113) ↦ x113 ; x112 ; to ᵛ()) ᵛ((), ())))) with u132 ↦
         u132 ; ᵛE 1∞ ())) of (s133, e134) ↦
    case 1ν e134 of E 1∞ u135 ↦ u135 ; s133
  typed: true
  type: (1 1↑^2⊸ (((1 ⋉ ⌊1⌋1ν) ⋉ ((!1↑^3 1 ⋉ 1) ⊗ 1)) ⊗ 1) ⊗ (1 ⋉ 1)) ⊗ !1↑ (1 ⋉ 1)
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus
    FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Focus2 App_Focus1 App_Focus1
    App_Red PatP_Red PatU_Red PatU_Red ToA_Red App_Unfocus1
    App_Red ToA_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    ToA_Unfocus ToA_Red App_Unfocus1 App_Red PatP_Focus FromA_Focus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 76
  end: |-
    ᵛ(ᵛλx0 1↑^2 ↦
        case 1ν (from (upd (upd new with d104 ↦
                case 1ν (d104 ◁ (,)) of (d102, d103) ↦
                d102 ◀
                  (case 1ν (from (upd (upd new with d37 ↦
                             d37 ◁ (λx1 ω∞ ↦
                               case 1ν (from (upd (upd new with d32 ↦
                                       case 1ν (d32 ◁ (,)) of (d30, d31) ↦
                                       d30 ◀
                                         (upd new with d10 ↦
                                            case 1ν (from (upd (upd new with d25 ↦
                                            case 1ν (d25 ◁ (,)) of (d23, d24) ↦
                                            d23 ◀
                                            (upd new with d13 ↦
                                            d13 ◀
                                            (case 1ν (from (upd (upd new with d18 ↦
                                            d18 ◁ E 1↑^3 ◀ (x0 ; ᵛ())) with u19 ↦
                                            u19 ; ᵛE 1∞ ())) of (s20, e21) ↦
                                            case 1ν e21 of E 1∞ u22 ↦ u22 ; s20)) ;
                                            d24 ◀ (d10 ◀ (upd (upd new with d6 ↦ d6) with d9 ↦ d9))) with u26 ↦
                                            u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                                            case 1ν e28 of E 1∞ u29 ↦ u29 ; s27) ;
                                       d31 ◀ ᵛ()) with u33 ↦
                                    u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
                               case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)) with u38 ↦
                          u38 ; ᵛE 1∞ ())) of (s39, e40) ↦
                     case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)
                    ((ᵛλx2 ων ↦ upd new with d3 ↦ d3) new) ;
                d103 ◀
                  (upd new with d44 ↦
                     d44 ◀ ᵛ() ;
                     case 1ν (from (upd (upd (upd new with d47 ↦ d47) with d93 ↦ d93 ◀ ᵛ()) with u98 ↦
                          u98 ; ᵛE 1∞ ())) of (s99, e100) ↦
                     case 1ν e100 of E 1∞ u101 ↦ u101 ; s99)) with u105 ↦
             u105 ; ᵛE 1∞ ())) of (s106, e107) ↦
        case 1ν e107 of E 1∞ u108 ↦ u108 ; s106,
      E 1↑ {}⟨() ❟ ()⟩)
- id: run-0008
  command: |-
    upd new with d2 ↦
      upd (upd new with d5 ↦ d5 ◁∘ (d2 ◀ ᵛ() ; upd new with d16 ↦ d16)) with d19 ↦ d19 ◀ ᵛ()
  typed: true
  type: 1 ⋉ (1 ⋉ 1)
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillComp_Focus2 PatU_Focus FillLeaf_Red
    PatU_Unfocus PatU_Red UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    Ampar_Close FillComp_Unfocus2 FillComp_Red Ampar_Close UpdA_Unfocus Ampar_Open
    FillLeaf_Red Ampar_Close Ampar_Close
  steps: 27
  end: '{}⟨() ❟ {}⟨() ❟ ()⟩⟩'
- id: run-0009
  command: |-
    case 1ν (from (upd (upd new with d2 ↦ d2 ◁∘ (upd new with d5 ↦ d5) ◁∘ new ◀ ᵛ()) with u12 ↦
         u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
    case 1ν e14 of E 1∞ u15 ↦ u15 ; s13
  typed: true
  type: '1'
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillComp_Focus1 FillComp_Focus2 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open Ampar_Close FillComp_Unfocus2 FillComp_Red FillComp_Unfocus1
    FillComp_Focus2 NewA_Red FillComp_Unfocus2 FillComp_Red FillLeaf_Unfocus1 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 35
  end: ᵛ()
- id: run-0010
  command: |-
    (ᵛλx0 1↑ ↦
         (ᵛλx45 1ν ↦
              case 1ν (from (upd (upd new with d74 ↦ d74 ◁ E 1ν ◀ x45) with u75 ↦ u75 ; ᵛE 1∞ ())) of (s76, e77) ↦
              case 1ν e77 of E 1∞ u78 ↦ u78 ; s76)
           (upd new with d46 ↦
              upd new with d47 ↦
                upd new with d48 ↦
                  d48 ◀
                    (d47 ◀
                      (case 1ν (from (upd (upd new with d69 ↦
                               case 1ν (d69 ◁ (,)) of (d67, d68) ↦
                               d67 ◀
                                 (case 1ν (from (upd (upd new with d62 ↦
                                          case 1ν (d62 ◁ (,)) of (d60, d61) ↦
                                          d60 ◀
                                            (case 1ν (from (upd (upd new with d55 ↦ d55 ◁ E 1↑^2 ◀ x0) with u56 ↦
                                            u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
                                            case 1ν e58 of E 1∞ u59 ↦ u59 ; s57) ;
                                          d61 ◀ ᵛ()) with u63 ↦
                                       u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
                                  case 1ν e65 of E 1∞ u66 ↦ u66 ; s64) ;
                               d68 ◀ (d46 ◁ Inl)) with u70 ↦
                            u70 ; ᵛE 1∞ ())) of (s71, e72) ↦
                       case 1ν e72 of E 1∞ u73 ↦ u73 ; s71))))
      (upd new with d36 ↦
         d36 ◀
           (upd new with d39 ↦
              d39 ◁∘
                ((case 1ν (from (upd (upd new with d3 ↦
                          case 1ν (from (upd (upd (upd (upd new with d6 ↦ d6 ◁∘ new) with d11 ↦ d11) with d21 ↦
                                  d21 ◀ (d3 ◀ ᵛ())) with u26 ↦
                               u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                          case 1ν e28 of E 1∞ u29 ↦ u29 ; s27) with u32 ↦
                       u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
                  case 1ν e34 of E 1∞ u35 ↦ u35 ; s33) ;
                 upd new with d44 ↦ d44)))
  typed: true
  type: '!1ν ((1 ⊕ 1) ⋉ (((!1↑^2 ((1 ⋉ ⌊1⌋1ν) ⋉ 1) ⊗ 1) ⊗ ⌊1⌋1ν) ⋉ (1 ⋉ 1)))'
  rules: |-
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus2
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillComp_Focus2 PatU_Focus
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillComp_Focus2 NewA_Red
    FillComp_Unfocus2 FillComp_Red Ampar_Close UpdA_Unfocus Ampar_Open Ampar_Close
    UpdA_Unfocus Ampar_Open FillLeaf_Focus2 FillLeaf_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red PatU_Unfocus PatU_Red
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close FillComp_Unfocus2
    FillComp_Red Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close App_Unfocus1
    App_Red App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus2 FillLeaf_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    PatU_Unfocus PatU_Red FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red
    FillLeaf_Focus2 FillL_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close Ampar_Close Ampar_Close App_Unfocus1 App_Red
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 208
  end: ᵛE 1ν {14}⟨Inl □14 ❟ {}⟨((E 1↑^2 {}⟨{15}⟨□15 ❟ →15⟩ ❟ ()⟩, ()), →14) ❟ {}⟨() ❟ ()⟩⟩⟩
- id: run-0011
  command: |-
    (case 1ν (from (upd (upd (upd new with d1227 ↦
                  case 1ν (from (upd (upd new with d1296 ↦
                          d1296 ◁ E 1ν ◀
                            (d1227 ◁ (λx1230 1∞ ↦
                               x1230 ;
                               upd new with d1241 ↦
                                 upd new with d1242 ↦
                                   case 1ν (from (upd (upd new with d1276 ↦
                                           case 1ν (d1276 ◁ (,)) of (d1274, d1275) ↦
                                           d1274 ◀
                                            (case 1ν (from (upd (upd new with d1260 ↦
                                            case 1ν (d1260 ◁ (,)) of (d1258, d1259) ↦
                                            d1258 ◀
                                            (case 1ν (from (upd (upd new with d1253 ↦
                                            d1253 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d1248 ↦
                                            d1248 ◁ E 1↑ ◀
                                            (case 1ν (from (upd (upd new with d1243 ↦
                                            d1243 ◁ E 1ν ◀ d1241) with u1244 ↦
                                            u1244 ; ᵛE 1∞ ())) of (s1245, e1246) ↦
                                            case 1ν e1246 of E 1∞ u1247 ↦ u1247 ; s1245)) with u1249 ↦
                                            u1249 ; ᵛE 1∞ ())) of (s1250, e1251) ↦
                                            case 1ν e1251 of E 1∞ u1252 ↦ u1252 ; s1250)) with u1254 ↦
                                            u1254 ; ᵛE 1∞ ())) of (s1255, e1256) ↦
                                            case 1ν e1256 of E 1∞ u1257 ↦ u1257 ; s1255) ;
                                            d1259 ◀ ᵛ()) with u1261 ↦
                                            u1261 ; ᵛE 1∞ ())) of (s1262, e1263) ↦
                                            case 1ν e1263 of E 1∞ u1264 ↦ u1264 ; s1262) ;
                                           d1275 ◀
                                            (d1242 ◁∘
                                            to (case 1ν (from (upd (upd new with d1267 ↦
                                            d1267 ◁ E 1↑ ◀
                                            (upd new with d1235 ↦ d1235 ◁ Inl ◀ (ᵛλx1240 1∞ ↦ x1240))) with u1268 ↦
                                            u1268 ; ᵛE 1∞ ())) of (s1269, e1270) ↦
                                            case 1ν e1270 of E 1∞ u1271 ↦ u1271 ; s1269) ;
                                            ᵛ())) with u1277 ↦
                                        u1277 ; ᵛE 1∞ ())) of (s1278, e1279) ↦
                                   case 1ν e1279 of E 1∞ u1280 ↦ u1280 ; s1278) ;
                             case 1ν (from (upd (upd new with d1285 ↦ d1285 ◁∘ new ◀ ᵛ()) with u1292 ↦
                                  u1292 ; ᵛE 1∞ ())) of (s1293, e1294) ↦
                             case 1ν e1294 of E 1∞ u1295 ↦ u1295 ; s1293)) with u1297 ↦
                       u1297 ; ᵛE 1∞ ())) of (s1298, e1299) ↦
                  case 1ν e1299 of E 1∞ u1300 ↦ u1300 ; s1298) with d1303 ↦
               case 1ν d1303 of E 1ν x1304 ↦
               (case 1ν (from (upd (upd new with d1312 ↦ d1312 ◁ (λx1306 ω∞ ↦ x1306 ᵛ() ; x1304)) with u1313 ↦
                       u1313 ; ᵛE 1∞ ())) of (s1314, e1315) ↦
                  case 1ν e1315 of E 1∞ u1316 ↦ u1316 ; s1314)
                 (ᵛλx1307 ων ↦ x1307)) with u1319 ↦
            u1319 ; ᵛE 1∞ ())) of (s1320, e1321) ↦
       case 1ν e1321 of E 1∞ u1322 ↦ u1322 ; s1320)
      ᵛ()
  typed: true
  type: 1 ⋉ (!1↑ (((1 1∞⊸ 1) ⊕ 1) ⋉ 1) ⋉ (((!1↑ !1ν ⌊1⌋1ν ⊕ 1) ⊗ 1) ⊗ 1))
  rules: |-
    App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red
    FillLeaf_Unfocus1 FillLeaf_Focus2 PatU_Focus FillF_Red PatU_Unfocus PatU_Red
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillComp_Focus2 NewA_Red FillComp_Unfocus2 FillComp_Red
    FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open PatE_Red
    App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red App_Unfocus2 App_Red PatU_Focus App_Red
    PatU_Unfocus PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red App_Unfocus2 App_Red PatU_Red UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus
    FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red
    PatU_Focus FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillL_Red FillLeaf_Unfocus1
    FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    PatU_Unfocus PatU_Red FillLeaf_Focus2 PatU_Focus FillComp_Focus2 ToA_Focus
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillL_Red FillLeaf_Unfocus1
    FillLeaf_Red Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red ToA_Unfocus ToA_Red FillComp_Unfocus2
    FillComp_Red PatU_Unfocus PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close Ampar_Close
  steps: 288
  end: '{3}⟨□3 ❟ {}⟨E 1↑ {}⟨Inl (ᵛλx1240 1∞ ↦ x1240) ❟ ()⟩ ❟ ((Inl (E 1↑ (E 1ν →3)), ()), ())⟩⟩'
- id: run-0012
  command: |-
    case 1ν (from (upd (upd new with d84 ↦
            d84 ◁ E 1ν ◀
              (case 1ν (case 1ν (from (upd (upd new with d2 ↦
                          case 1ν (case 1ν (from (upd (upd new with d7 ↦
                                     d7 ◀
                                       (case 1ν (from (upd (upd new with d25 ↦
                                            d25 ◁ E 1ν ◀
                                            (d2 ◁ E ω↑ ◀
                                            (ᵛλx12 1↑ ↦
                                            case 1ν (from (upd (upd new with d20 ↦
                                            case 1ν (d20 ◁ (,)) of (d18, d19) ↦
                                            d18 ◀ ᵛ() ;
                                            d19 ◀
                                            (case 1ν (from (upd (upd new with d13 ↦ d13 ◁ E 1↑ ◀ x12) with u14 ↦
                                            u14 ; ᵛE 1∞ ())) of (s15, e16) ↦
                                            case 1ν e16 of E 1∞ u17 ↦ u17 ; s15)) with u21 ↦
                                            u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
                                            case 1ν e23 of E 1∞ u24 ↦ u24 ; s22))) with u26 ↦
                                            u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                                        case 1ν e28 of E 1∞ u29 ↦ u29 ; s27) ;
                                     (ᵛλx32 1ν ↦
                                          case 1ν x32 of {
                                            Inl x33 ↦ case 1ν x33 of (x35, x36) ↦ x35 ; x36,
                                            Inr x34 ↦ x34})
                                       (ᵛInl ((), ()))) with u48 ↦
                                  u48 ; ᵛE 1∞ ())) of (s49, e50) ↦
                             case 1ν e50 of E 1∞ u51 ↦ u51 ; s49) of E 1ν x52 ↦
                          (case 1ν (from (upd (upd new with d41 ↦ d41 ◁ () ; ᵛ()) with u56 ↦
                                u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
                           case 1ν e58 of E 1∞ u59 ↦ u59 ; s57) ;
                          x52) with u64 ↦
                       u64 ; ᵛE 1∞ ())) of (s65, e66) ↦
                  case 1ν e66 of E 1∞ u67 ↦ u67 ; s65) of E ω↑ x68 ↦
               case 1ν (from (upd (upd new with d72 ↦ d72 ◁∘ (upd new with d75 ↦ d75) ◀ ᵛ()) with u80 ↦
                    u80 ; ᵛE 1∞ ())) of (s81, e82) ↦
               case 1ν e82 of E 1∞ u83 ↦ u83 ; s81)) with u85 ↦
         u85 ; ᵛE 1∞ ())) of (s86, e87) ↦
    case 1ν e87 of E 1∞ u88 ↦ u88 ; s86
  typed: true
  type: '!1ν 1'
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatE_Focus
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatE_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 FillLeaf_Focus1 FillE_Red
    FillLeaf_Unfocus1 FillLeaf_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus
    PatU_Red App_Red PatL_Red PatP_Red PatU_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red PatE_Unfocus PatE_Red
    PatU_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatU_Focus FillU_Red PatU_Unfocus PatU_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red PatU_Unfocus
    PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    PatE_Unfocus PatE_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillComp_Focus2 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close FillComp_Unfocus2 FillComp_Red
    FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red
  steps: 158
  end: ᵛE 1ν ()
- id: run-0013
  command: |-
    case 1ν (from (upd (upd (case 1ν (from (upd (upd new with d1130 ↦
                     (case 1ν (from (upd (upd new with d1153 ↦
                                d1153 ◁ (λx1131 1∞ ↦
                                  case 1ν (from (upd (upd new with d1144 ↦ d1144 ◁∘ to (d1130 ◀ x1131)) with u1149 ↦
                                       u1149 ; ᵛE 1∞ ())) of (s1150, e1151) ↦
                                  case 1ν e1151 of E 1∞ u1152 ↦ u1152 ; s1150)) with u1154 ↦
                             u1154 ; ᵛE 1∞ ())) of (s1155, e1156) ↦
                        case 1ν e1156 of E 1∞ u1157 ↦ u1157 ; s1155)
                       ((ᵛλx1132 1ν ↦ upd x1132 with d1139 ↦ d1139) (upd new with d1133 ↦ d1133))) with u1160 ↦
                  u1160 ; ᵛE 1∞ ())) of (s1161, e1162) ↦
             case 1ν e1162 of E 1∞ u1163 ↦ u1163 ; s1161) with d1166 ↦
            (case 1ν (from (upd (upd new with d1177 ↦
                       d1177 ◁ (λx1167 1↑^2 ↦
                         d1166 ◁ Inr ◀
                           (case 1ν (from (upd (upd new with d1172 ↦ d1172 ◁ E 1↑ ◀ x1167) with u1173 ↦
                                 u1173 ; ᵛE 1∞ ())) of (s1174, e1175) ↦
                            case 1ν e1175 of E 1∞ u1176 ↦ u1176 ; s1174))) with u1178 ↦
                    u1178 ; ᵛE 1∞ ())) of (s1179, e1180) ↦
               case 1ν e1180 of E 1∞ u1181 ↦ u1181 ; s1179)
              (ᵛE 1ν ())) with u1184 ↦
         u1184 ; ᵛE 1∞ ())) of (s1185, e1186) ↦
    case 1ν e1186 of E 1∞ u1187 ↦ u1187 ; s1185
  typed: true
  type: 1 ⊕ !1↑ !1ν 1
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open App_Focus1
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close
    App_Unfocus1 App_Red Ampar_Open Ampar_Close App_Unfocus1 App_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red App_Unfocus2 App_Red PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillComp_Focus2 ToA_Focus
    FillLeaf_Red ToA_Unfocus ToA_Red FillComp_Unfocus2 FillComp_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red UpdA_Unfocus Ampar_Open App_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red App_Unfocus2 App_Red FillLeaf_Focus1 FillR_Red FillLeaf_Unfocus1
    FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 144
  end: ᵛInr (E 1↑ (E 1ν ()))
- id: run-0014
  command: |-
    (ᵛλx1343 1ν ↦
         case 1ν x1343 of {
           Inl x1423 ↦ x1423,
           Inr x1424 ↦ upd new with d1425 ↦
             d1425 ◁∘ (case 1ν (x1424 ᵛ() ᵛ()) of (x1434, x1435) ↦ x1435 ; x1434) ;
             upd new with d1440 ↦ d1440})
      (case 1ν (from (upd (upd new with d1418 ↦
               d1418 ◁ Inr ◀
                 (ᵛλx1344 1↑ ↦
                      case 1ν (from (upd (upd new with d1413 ↦
                              d1413 ◁ (λx1356 1ν ↦
                                x1356 ;
                                case 1ν (from (upd (upd new with d1408 ↦
                                        d1408 ◁ (λx1369 1↑ ↦
                                          case 1ν (case 1ν (from (upd (upd new with d1361 ↦
                                            d1361 ◀
                                            (case 1ν (from (upd (upd new with d1364 ↦
                                            d1364 ◁ E 1↑ ◀ x1344) with u1365 ↦
                                            u1365 ; ᵛE 1∞ ())) of (s1366, e1367) ↦
                                            case 1ν e1367 of E 1∞ u1368 ↦ u1368 ; s1366)) with u1372 ↦
                                            u1372 ; ᵛE 1∞ ())) of (s1373, e1374) ↦
                                            case 1ν e1374 of E 1∞ u1375 ↦ u1375 ; s1373) of E 1↑ x1376 ↦
                                          case 1ν (from (upd (upd new with d1403 ↦
                                            case 1ν (d1403 ◁ (,)) of (d1401, d1402) ↦
                                            d1401 ◀
                                            (upd new with d1378 ↦
                                            d1378 ◀
                                            (case 1ν (from (upd (upd new with d1396 ↦
                                            case 1ν (d1396 ◁ (,)) of (d1394, d1395) ↦
                                            d1394 ◀
                                            (upd new with d1381 ↦
                                            d1381 ◀
                                            (case 1ν (from (upd (upd new with d1384 ↦
                                            d1384 ◁ E 1↑ ◀ x1376) with u1385 ↦
                                            u1385 ; ᵛE 1∞ ())) of (s1386, e1387) ↦
                                            case 1ν e1387 of E 1∞ u1388 ↦ u1388 ; s1386)) ;
                                            d1395 ◀
                                            (case 1ν (from (upd (upd new with d1389 ↦
                                            d1389 ◁ E 1↑ ◀ x1369) with u1390 ↦
                                            u1390 ; ᵛE 1∞ ())) of (s1391, e1392) ↦
                                            case 1ν e1392 of E 1∞ u1393 ↦ u1393 ; s1391)) with u1397 ↦
                                            u1397 ; ᵛE 1∞ ())) of (s1398, e1399) ↦
                                            case 1ν e1399 of E 1∞ u1400 ↦ u1400 ; s1398)) ;
                                            d1402 ◀ ᵛ()) with u1404 ↦
                                            u1404 ; ᵛE 1∞ ())) of (s1405, e1406) ↦
                                          case 1ν e1406 of E 1∞ u1407 ↦ u1407 ; s1405)) with u1409 ↦
                                     u1409 ; ᵛE 1∞ ())) of (s1410, e1411) ↦
                                case 1ν e1411 of E 1∞ u1412 ↦ u1412 ; s1410)) with u1414 ↦
                           u1414 ; ᵛE 1∞ ())) of (s1415, e1416) ↦
                      case 1ν e1416 of E 1∞ u1417 ↦ u1417 ; s1415)
                   ((ᵛλx1345 1ν ↦
                        (case 1ν (from (upd x1345 with u1349 ↦ u1349 ; ᵛE 1∞ ())) of (s1350, e1351) ↦
                         case 1ν e1351 of E 1∞ u1352 ↦ u1352 ; s1350) ;
                        upd new with d1355 ↦ d1355)
                     ((ᵛλx1346 1ν ↦ x1346) (to ᵛ())))) with u1419 ↦
            u1419 ; ᵛE 1∞ ())) of (s1420, e1421) ↦
       case 1ν e1421 of E 1∞ u1422 ↦ u1422 ; s1420)
  typed: true
  type: ((!1↑ (1 ⋉ ⌊1⌋1ν) ⋉ 1) ⊗ !1↑ 1) ⋉ (1 ⋉ ⌊1⌋1ν)
  rules: |-
    App_Focus1 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillR_Red FillLeaf_Unfocus1 FillLeaf_Focus2
    App_Focus1 App_Focus1 App_Focus1 ToA_Red App_Unfocus1 App_Red
    App_Unfocus1 App_Red PatU_Focus PatP_Focus FromA_Focus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red PatU_Unfocus PatU_Red UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open Ampar_Close App_Unfocus1 App_Red PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red App_Unfocus1 App_Red PatR_Red UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatU_Focus FillComp_Focus2 PatP_Focus App_Focus2
    App_Red PatU_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red PatE_Focus
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red PatE_Unfocus PatE_Red PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red
    PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Focus2 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red
    PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Focus2 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red
    FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red
    PatU_Unfocus PatU_Red FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red
    FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close FillLeaf_Unfocus2
    FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red PatP_Unfocus PatP_Red PatU_Red
    FillComp_Unfocus2 FillComp_Red PatU_Unfocus PatU_Red UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open Ampar_Close Ampar_Close
  steps: 286
  end: '{}⟨({}⟨E 1↑ {7}⟨□7 ❟ →7⟩ ❟ ()⟩, E 1↑ ()) ❟ {3}⟨□3 ❟ →3⟩⟩'
- id: run-0015
  command: |-
    case 1ν (from (upd (upd new with d15 ↦
            d15 ◁ Inr ◀
              ((case 1ν (from (upd (upd new with d2 ↦ d2 ◁∘ new ◁∘ to ᵛ()) with u9 ↦ u9 ; ᵛE 1∞ ())) of (s10, e11) ↦
                case 1ν e11 of E 1∞ u12 ↦ u12 ; s10) ;
               ᵛ())) with u16 ↦
         u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
    case 1ν e18 of E 1∞ u19 ↦ u19 ; s17
  typed: true
  type: 1 ⊕ 1
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillR_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatU_Focus
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillComp_Focus1 FillComp_Focus2 NewA_Red FillComp_Unfocus2 FillComp_Red
    FillComp_Unfocus1 FillComp_Focus2 ToA_Red FillComp_Unfocus2 FillComp_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red PatU_Unfocus PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red
  steps: 55
  end: ᵛInr ()
- id: run-0016
  command: |-
    upd new with d2 ↦
      (case 1ν (from (upd (upd new with d9 ↦ d9 ◁ (λx3 ω∞ ↦ d2)) with u10 ↦ u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
         case 1ν e12 of E 1∞ u13 ↦ u13 ; s11)
        (case 1ν (from (upd (upd new with d4 ↦ d4 ◁ Inl ◀ ᵛ()) with u5 ↦ u5 ; ᵛE 1∞ ())) of (s6, e7) ↦
         case 1ν e7 of E 1∞ u8 ↦ u8 ; s6)
  typed: true
  type: 1 ⋉ ⌊1⌋1ν
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open App_Focus1 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillL_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red App_Unfocus1 App_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    App_Unfocus2 App_Red Ampar_Close
  steps: 51
  end: '{3}⟨□3 ❟ →3⟩'
- id: run-0017
  command: |-
    upd new with d2 ↦
      case 1ν (from (upd (upd new with d46 ↦
              d46 ◁ E 1ν ◀
                (d2 ◁∘
                   (ᵛλx5 1ν ↦ upd x5 with d22 ↦ d22 ◀ ᵛ())
                     ((ᵛλx6 1ν ↦
                          case 1ν x6 of {
                            Inl x7 ↦ case 1ν x7 of E ω∞ x9 ↦ new,
                            Inr x8 ↦ x8 ; upd new with d13 ↦ d13})
                       (ᵛInl (E ω∞ ()))) ;
                 case 1ν (from (upd (upd new with d41 ↦
                         d41 ◁ Inr ◀
                           (ᵛλx27 ω∞ ↦
                                (case 1ν (from (upd (upd new with d36 ↦
                                           d36 ◁ (λx33 1ν ↦ case 1ν x33 of E ων x34 ↦ ᵛ())) with u37 ↦
                                        u37 ; ᵛE 1∞ ())) of (s38, e39) ↦
                                   case 1ν e39 of E 1∞ u40 ↦ u40 ; s38)
                                  x27)
                             (case 1ν (from (upd (upd new with d28 ↦ d28 ◁ E ων ◀ new) with u29 ↦
                                   u29 ; ᵛE 1∞ ())) of (s30, e31) ↦
                              case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)) with u42 ↦
                      u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
                 case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)) with u47 ↦
           u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
      case 1ν e49 of E 1∞ u50 ↦ u50 ; s48
  typed: true
  type: 1 ⋉ !1ν (1 ⊕ 1)
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1
    FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatU_Focus FillComp_Focus2 App_Focus1
    App_Red PatL_Red PatE_Red NewA_Red App_Unfocus1 App_Red
    Ampar_Open FillLeaf_Red Ampar_Close FillComp_Unfocus2 FillComp_Red PatU_Unfocus
    PatU_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillR_Red FillLeaf_Unfocus1 FillLeaf_Focus2
    App_Focus1 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2
    NewA_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red App_Unfocus1 App_Red App_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    App_Unfocus2 App_Red PatE_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close
  steps: 120
  end: '{}⟨() ❟ E 1ν (Inr ())⟩'
- id: run-0018
  command: |-
    (ᵛλx0 1ν ↦
         case 1ν (from (upd (upd x0 with d13 ↦ d13 ◁ Inl ◁ E ων ◁ ()) with u22 ↦ u22 ; ᵛE 1∞ ())) of (s23, e24) ↦
         case 1ν e24 of E 1∞ u25 ↦ u25 ; s23)
      ((ᵛλx1 ω↑ ↦
           (case 1ν (from (upd (upd new with d6 ↦ d6 ◁ (λx2 ω∞ ↦ x2)) with u7 ↦ u7 ; ᵛE 1∞ ())) of (s8, e9) ↦
              case 1ν e9 of E 1∞ u10 ↦ u10 ; s8)
             new)
        new)
  typed: true
  type: '!ων 1 ⊕ 1'
  rules: |-
    App_Focus1 App_Focus1 NewA_Red App_Unfocus1 App_Red App_Focus1
    NewA_Red App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red
    App_Unfocus1 App_Red PatP_Focus FromA_Focus UpdA_Focus Ampar_Open
    FillU_Focus FillE_Focus FillL_Red FillE_Unfocus FillE_Red FillU_Unfocus
    FillU_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 54
  end: ᵛInl (E ων ())
- id: run-0019
  command: |-
    (ᵛλx0 ω∞ ↦
         case ω∞ x0 of E 1ν x12 ↦
         (case 1ν (from (upd (upd new with d65 ↦
                    d65 ◁ (λx14 ων ↦
                      upd new with d29 ↦
                        case 1ν (from (upd (upd new with d60 ↦
                                case 1ν (d60 ◁ (,)) of (d58, d59) ↦
                                d58 ◀
                                  to (case 1ν (from (upd (upd new with d36 ↦
                                           case 1ν (d36 ◁ (,)) of (d34, d35) ↦
                                           d34 ◀
                                            (d29 ◀
                                            (case 1ν (from (upd x14 with u25 ↦ u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
                                            case 1ν e27 of E 1∞ u28 ↦ u28 ; s26) ;
                                            ᵛ()) ;
                                           d35 ◀ ᵛ()) with u37 ↦
                                        u37 ; ᵛE 1∞ ())) of (s38, e39) ↦
                                   case 1ν e39 of E 1∞ u40 ↦ u40 ; s38) ;
                                d59 ◀
                                  (case ω∞ x0 of E 1ν x41 ↦
                                   case 1ν (from (upd (upd new with d53 ↦
                                           d53 ◁ Inr ◀
                                            (case 1ν (from (upd (upd new with d48 ↦
                                            d48 ◁ Inr ◀
                                            to (case 1ν (from (upd (upd new with d43 ↦
                                            d43 ◁ E 1↑ ◀
                                            (case 1ν (from (upd x12 with u19 ↦ u19 ; ᵛE 1∞ ())) of (s20, e21) ↦
                                            case 1ν e21 of E 1∞ u22 ↦ u22 ; s20)) with u44 ↦
                                            u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
                                            case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)) with u49 ↦
                                            u49 ; ᵛE 1∞ ())) of (s50, e51) ↦
                                            case 1ν e51 of E 1∞ u52 ↦ u52 ; s50)) with u54 ↦
                                        u54 ; ᵛE 1∞ ())) of (s55, e56) ↦
                                   case 1ν e56 of E 1∞ u57 ↦ u57 ; s55)) with u61 ↦
                             u61 ; ᵛE 1∞ ())) of (s62, e63) ↦
                        case 1ν e63 of E 1∞ u64 ↦ u64 ; s62)) with u66 ↦
                 u66 ; ᵛE 1∞ ())) of (s67, e68) ↦
            case 1ν e68 of E 1∞ u69 ↦ u69 ; s67)
           (case ω∞ x0 of E 1ν x15 ↦ x12))
      ((ᵛλx1 ων ↦
           case 1ν (from (upd (upd new with d7 ↦ d7 ◁ E 1ν ◀ (upd x1 with d4 ↦ d4 ◁ ())) with u8 ↦
                u8 ; ᵛE 1∞ ())) of (s9, e10) ↦
           case 1ν e10 of E 1∞ u11 ↦ u11 ; s9)
        new)
  typed: true
  type: 1 ⋉ (((1 ⊗ 1) ⋉ 1) ⊗ (1 ⊕ (1 ⊕ (!1↑ 1 ⋉ 1))))
  rules: |-
    App_Focus1 App_Focus1 NewA_Red App_Unfocus1 App_Red PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 Ampar_Open FillU_Red
    Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red App_Unfocus1 App_Red PatE_Red App_Focus1
    PatE_Red App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Focus2 ToA_Focus
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus
    FillLeaf_Focus2 PatU_Focus FillLeaf_Focus2 PatP_Focus FromA_Focus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red ToA_Unfocus ToA_Red
    FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Focus2 PatE_Red
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillR_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillR_Red FillLeaf_Unfocus1 FillLeaf_Focus2 ToA_Focus PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red ToA_Unfocus ToA_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red Ampar_Close
  steps: 232
  end: '{}⟨() ❟ ({}⟨((), ()) ❟ ()⟩, Inr (Inr {}⟨E 1↑ () ❟ ()⟩))⟩'
- id: run-0020
  command: |-
    upd new with d2 ↦
      case 1ν (from (upd (upd new with d7 ↦
              d7 ◁∘ (case 1ν (d2 ◁ (,)) of (x10, x11) ↦ x10 ◀ ᵛ() ; x11 ◀ ᵛ() ; upd new with d24 ↦ d24) ◁∘
                (upd new with d27 ↦ d27) ◀
                ᵛ() ;
              ᵛ()) with u34 ↦
           u34 ; ᵛE 1∞ ())) of (s35, e36) ↦
      case 1ν e36 of E 1∞ u37 ↦ u37 ; s35
  typed: true
  type: (1 ⊗ 1) ⋉ 1
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus
    FillLeaf_Focus1 FillComp_Focus1 FillComp_Focus2 PatP_Focus FillP_Red PatP_Unfocus
    PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red PatU_Focus
    FillLeaf_Red PatU_Unfocus PatU_Red UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open Ampar_Close FillComp_Unfocus2 FillComp_Red FillComp_Unfocus1 FillComp_Focus2
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close FillComp_Unfocus2
    FillComp_Red FillLeaf_Unfocus1 FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close
  steps: 59
  end: '{}⟨((), ()) ❟ ()⟩'
- id: run-0021
  command: |-
    upd (upd new with d2 ↦ d2) with d18 ↦
      d18 ◀
        (case 1ν (from (upd (upd new with d27 ↦
                 d27 ◁ E 1ν ◀
                   (case 1ν (from (upd (upd new with d5 ↦
                            d5 ◁∘ (upd new with d8 ↦ d8 ◁∘ (upd new with d11 ↦ d11) ◀ ᵛ()) ; ᵛ()) with u23 ↦
                         u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                    case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)) with u28 ↦
              u28 ; ᵛE 1∞ ())) of (s29, e30) ↦
         case 1ν e30 of E 1∞ u31 ↦ u31 ; s29)
  typed: true
  type: '!1ν 1 ⋉ 1'
  rules: |-
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close
    UpdA_Unfocus Ampar_Open FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red
    FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus FillComp_Focus2 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillComp_Focus2 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close FillComp_Unfocus2 FillComp_Red
    FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close FillComp_Unfocus2 FillComp_Red PatU_Unfocus
    PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
  steps: 76
  end: '{}⟨E 1ν () ❟ ()⟩'
- id: run-0022
  command: |-
    (case 1ν (from (upd (upd new with d47 ↦
               d47 ◁ (λx39 ω↑ ↦
                 case 1ν (from (upd (upd new with d2 ↦ d2 ◁ (λx34 ων ↦ x34 ; x34) ; ᵛ()) with u43 ↦
                      u43 ; ᵛE 1∞ ())) of (s44, e45) ↦
                 case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)) with u48 ↦
            u48 ; ᵛE 1∞ ())) of (s49, e50) ↦
       case 1ν e50 of E 1∞ u51 ↦ u51 ; s49)
      (upd new with d40 ↦ d40)
  typed: true
  type: 1 ων⊸ 1
  rules: |-
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close
    App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatU_Focus FillF_Red PatU_Unfocus PatU_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red
  steps: 51
  end: ᵛλx34 ων ↦ x34 ; x34
- id: run-0023
  command: |-
    upd new with d19 ↦
      d19 ◀
        (upd new with d2 ↦
           d2 ◁ E ω∞ ◀
             (ᵛλx7 ω∞ ↦ case ω∞ x7 of (x15, x16) ↦ x16)
               (case 1ν (from (upd (upd new with d10 ↦
                        case 1ν (d10 ◁ (,)) of (d8, d9) ↦ d8 ◀ ᵛ() ; d9 ◀ ᵛ()) with u11 ↦
                     u11 ; ᵛE 1∞ ())) of (s12, e13) ↦
                case 1ν e13 of E 1∞ u14 ↦ u14 ; s12))
  typed: true
  type: (!ω∞ 1 ⋉ 1) ⋉ 1
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus2 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Focus2 App_Focus1 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus
    PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus1
    App_Red PatP_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close
  steps: 50
  end: '{}⟨{}⟨E ω∞ () ❟ ()⟩ ❟ ()⟩'
- id: run-0024
  command: |-
    upd new with d145 ↦
      case 1ν (from (upd (upd new with d284 ↦
              d284 ◁ E 1ν ◀
                (upd (upd new with d214 ↦
                      d214 ◀ ᵛ() ;
                      upd new with d219 ↦
                        d219 ◀
                          (case 1ν (from (upd (upd new with d276 ↦
                                   d276 ◁ Inl ◀
                                     (upd new with d222 ↦
                                        d222 ◀
                                          (case 1ν (from (upd (upd new with d271 ↦
                                            d271 ◁ Inl ◀
                                            (upd new with d225 ↦
                                            upd new with d226 ↦
                                            d226 ◀
                                            (case 1ν (from (upd (upd new with d266 ↦
                                            case 1ν (d266 ◁ (,)) of (d264, d265) ↦
                                            d264 ◀ ᵛ() ;
                                            d265 ◀
                                            (case 1ν (d225 ◁∘
                                            (upd new with d238 ↦
                                            case 1ν (from (upd (upd new with d257 ↦
                                            d257 ◁ E 1ν ◀
                                            (d238 ◀
                                            (case 1ν (from (upd (upd new with d252 ↦
                                            d252 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d247 ↦
                                            d247 ◁ E 1↑ ◀
                                            (case 1ν (from (upd (upd (d145 ◁ Inr ◁∘
                                            (upd new with d150 ↦
                                            d150 ◁ (λx153 1∞ ↦
                                            x153 ;
                                            (ᵛλx156 ω∞ ↦
                                            to (case 1ν (from (upd (upd new with d162 ↦
                                            case 1ν (d162 ◁ (,)) of (d160, d161) ↦
                                            d160 ◀ x156 ᵛ() ; d161 ◀ ᵛ()) with u163 ↦
                                            u163 ; ᵛE 1∞ ())) of (s164, e165) ↦
                                            case 1ν e165 of E 1∞ u166 ↦ u166 ; s164))
                                            (ᵛλx157 ων ↦ x157)) ;
                                            upd new with d171 ↦ d171)) with d174 ↦
                                            (case 1ν (from (upd (upd new with d207 ↦
                                            d207 ◁ (λx188 1∞ ↦
                                            case 1ν (from (upd (upd x188 with d194 ↦
                                            d194 ◀
                                            (d174 ◁ E ω↑ ◀
                                            (ᵛλx179 1↑ ↦
                                            upd new with d180 ↦
                                            d180 ◀
                                            (case 1ν (from (upd (upd new with d183 ↦ d183 ◁ E 1↑ ◀ x179) with u184 ↦
                                            u184 ; ᵛE 1∞ ())) of (s185, e186) ↦
                                            case 1ν e186 of E 1∞ u187 ↦ u187 ; s185))
                                            ᵛ((), ()) ;
                                            ᵛ()) ;
                                            ᵛ()) with u203 ↦
                                            u203 ; ᵛE 1∞ ())) of (s204, e205) ↦
                                            case 1ν e205 of E 1∞ u206 ↦ u206 ; s204)) with u208 ↦
                                            u208 ; ᵛE 1∞ ())) of (s209, e210) ↦
                                            case 1ν e210 of E 1∞ u211 ↦ u211 ; s209)
                                            (upd new with d189 ↦ d189)) with u243 ↦
                                            u243 ; ᵛE 1∞ ())) of (s244, e245) ↦
                                            case 1ν e245 of E 1∞ u246 ↦ u246 ; s244)) with u248 ↦
                                            u248 ; ᵛE 1∞ ())) of (s249, e250) ↦
                                            case 1ν e250 of E 1∞ u251 ↦ u251 ; s249)) with u253 ↦
                                            u253 ; ᵛE 1∞ ())) of (s254, e255) ↦
                                            case 1ν e255 of E 1∞ u256 ↦ u256 ; s254))) with u258 ↦
                                            u258 ; ᵛE 1∞ ())) of (s259, e260) ↦
                                            case 1ν e260 of E 1∞ u261 ↦ u261 ; s259)) of E 1ν x262 ↦
                                            x262)) with u267 ↦
                                            u267 ; ᵛE 1∞ ())) of (s268, e269) ↦
                                            case 1ν e269 of E 1∞ u270 ↦ u270 ; s268))) with u272 ↦
                                            u272 ; ᵛE 1∞ ())) of (s273, e274) ↦
                                           case 1ν e274 of E 1∞ u275 ↦ u275 ; s273))) with u277 ↦
                                u277 ; ᵛE 1∞ ())) of (s278, e279) ↦
                           case 1ν e279 of E 1∞ u280 ↦ u280 ; s278)) with d283 ↦
                   d283)) with u285 ↦
           u285 ; ᵛE 1∞ ())) of (s286, e287) ↦
      case 1ν e287 of E 1∞ u288 ↦ u288 ; s286
  typed: true
  type: |-
    (1 ⊕ (1 1∞⊸ (1 ⊗ 1) ⋉ 1)) ⋉
      !1ν (1 ⋉ (((((!1ν !1↑ !ω↑ (!1↑ (1 ⊗ 1) ⋉ 1) ⋉ ((1 ⊗ 1) ⋉ 1)) ⊕ 1) ⋉ 1) ⊕ 1) ⋉ 1))
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1
    FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillL_Red FillLeaf_Unfocus1 FillLeaf_Focus2 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillL_Red
    FillLeaf_Unfocus1 FillLeaf_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red
    PatU_Unfocus PatU_Red FillLeaf_Focus2 PatE_Focus FillComp_Focus2 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red
    FillLeaf_Unfocus1 FillLeaf_Focus2 FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red
    FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus FillComp_Focus1
    FillR_Red FillComp_Unfocus1 FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatU_Focus FillF_Red PatU_Unfocus PatU_Red UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close Ampar_Close FillComp_Unfocus2
    FillComp_Red UpdA_Unfocus Ampar_Open App_Focus1 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open Ampar_Close App_Unfocus1 App_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    App_Unfocus2 App_Red PatP_Focus FromA_Focus UpdA_Focus Ampar_Open
    PatU_Focus FillLeaf_Focus2 PatU_Focus FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Focus2 App_Red UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red Ampar_Close FillComp_Unfocus2 FillComp_Red PatE_Unfocus PatE_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close Ampar_Close FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close Ampar_Close UpdA_Unfocus Ampar_Open Ampar_Close FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    Ampar_Close
  steps: 361
  end: |-
    {}⟨Inr (ᵛλx153 1∞ ↦
         x153 ;
         (ᵛλx156 ω∞ ↦
              to (case 1ν (from (upd (upd new with d162 ↦
                       case 1ν (d162 ◁ (,)) of (d160, d161) ↦ d160 ◀ x156 ᵛ() ; d161 ◀ ᵛ()) with u163 ↦
                    u163 ; ᵛE 1∞ ())) of (s164, e165) ↦
               case 1ν e165 of E 1∞ u166 ↦ u166 ; s164))
           (ᵛλx157 ων ↦ x157)) ❟
      E 1ν {}⟨() ❟
          {}⟨Inl {}⟨Inl {}⟨E 1ν (E 1↑ (E ω↑ {}⟨E 1↑ ((), ()) ❟ ()⟩)) ❟ {}⟨((), ()) ❟ ()⟩⟩ ❟ ()⟩ ❟ ()⟩⟩⟩
- id: run-0025
  command: |-
    (ᵛλx0 1ν ↦
         (case 1ν (from (upd (upd new with d71 ↦
                    d71 ◁ (λx37 1↑ ↦
                      case 1ν x0 of (x39, x40) ↦
                      x40 ;
                      upd x39 with d43 ↦
                        case 1ν (case 1ν (from (upd d43 with u46 ↦ u46 ; ᵛE 1∞ ())) of (s47, e48) ↦
                           case 1ν e48 of E 1∞ u49 ↦ u49 ; s47) of (x50, x51) ↦
                        x50 ;
                        x51 ;
                        case 1ν (from (upd (upd new with d64 ↦
                                d64 ◁ (λx56 ω∞ ↦
                                  case 1ν (from (upd (upd new with d59 ↦ d59 ◁ E 1↑^2 ◀ x37 ᵛ()) with u60 ↦
                                       u60 ; ᵛE 1∞ ())) of (s61, e62) ↦
                                  case 1ν e62 of E 1∞ u63 ↦ u63 ; s61)) with u65 ↦
                             u65 ; ᵛE 1∞ ())) of (s66, e67) ↦
                        case 1ν e67 of E 1∞ u68 ↦ u68 ; s66)) with u72 ↦
                 u72 ; ᵛE 1∞ ())) of (s73, e74) ↦
            case 1ν e74 of E 1∞ u75 ↦ u75 ; s73)
           (ᵛλx38 ω∞ ↦ x38))
      ((ᵛλx1 1↑^2 ↦
           case 1ν (from (upd (upd new with d32 ↦
                   case 1ν (d32 ◁ (,)) of (d30, d31) ↦
                   d30 ◀
                     (upd new with d3 ↦
                        to (case 1ν (from (upd (upd new with d25 ↦
                                 case 1ν (d25 ◁ (,)) of (d23, d24) ↦
                                 d23 ◀ ᵛ() ;
                                 d24 ◀
                                   (d3 ◁ (λx6 1ν ↦
                                      case 1ν (from (upd (upd new with d16 ↦
                                            case 1ν (d16 ◁ (,)) of (d14, d15) ↦
                                            d14 ◀
                                            (x6 ;
                                            case 1ν (from (upd (upd new with d9 ↦ d9 ◁ E 1↑^2 ◀ x1) with u10 ↦
                                            u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
                                            case 1ν e12 of E 1∞ u13 ↦ u13 ; s11) ;
                                            d15 ◀ ᵛ()) with u17 ↦
                                           u17 ; ᵛE 1∞ ())) of (s18, e19) ↦
                                      case 1ν e19 of E 1∞ u20 ↦ u20 ; s18) ;
                                    ᵛ())) with u26 ↦
                              u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                         case 1ν e28 of E 1∞ u29 ↦ u29 ; s27)) ;
                   d31 ◀ ᵛ()) with u33 ↦
                u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
           case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)
        (ᵛλx2 1ν ↦ x2))
  typed: true
  type: (1 1ν⊸ !1↑^2 (1 1ν⊸ 1) ⊗ 1) ⋉ (1 ω∞⊸ !1↑^2 1)
  rules: |-
    App_Focus1 App_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus
    PatP_Red PatU_Focus FillLeaf_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open ToA_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus
    PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Focus2
    PatU_Focus FillF_Red PatU_Unfocus PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red ToA_Unfocus
    ToA_Red Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    App_Unfocus1 App_Red App_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red
    PatP_Red PatU_Red Ampar_Open PatP_Focus PatP_Focus FromA_Focus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red PatP_Unfocus PatP_Red PatU_Red
    PatU_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red Ampar_Close
  steps: 135
  end: |-
    {}⟨ᵛλx6 1ν ↦
        case 1ν (from (upd (upd new with d16 ↦
                case 1ν (d16 ◁ (,)) of (d14, d15) ↦
                d14 ◀
                  (x6 ;
                   case 1ν (from (upd (upd new with d9 ↦ d9 ◁ E 1↑^2 ◀ (ᵛλx2 1ν ↦ x2)) with u10 ↦
                        u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
                   case 1ν e12 of E 1∞ u13 ↦ u13 ; s11) ;
                d15 ◀ ᵛ()) with u17 ↦
             u17 ; ᵛE 1∞ ())) of (s18, e19) ↦
        case 1ν e19 of E 1∞ u20 ↦ u20 ; s18 ❟
      ᵛλx56 ω∞ ↦
          case 1ν (from (upd (upd new with d59 ↦ d59 ◁ E 1↑^2 ◀ (ᵛλx38 ω∞ ↦ x38) ᵛ()) with u60 ↦
               u60 ; ᵛE 1∞ ())) of (s61, e62) ↦
          case 1ν e62 of E 1∞ u63 ↦ u63 ; s61⟩
- id: run-0026
  command: upd new with d0 ↦ d0 ◁∘ to ((ᵛλx3 ων ↦ x3) (ᵛλx4 1ν ↦ x4 ; ᵛ()))
  typed: true
  type: (1 1ν⊸ 1) ⋉ 1
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillComp_Focus2 ToA_Focus
    App_Red ToA_Unfocus ToA_Red FillComp_Unfocus2 FillComp_Red Ampar_Close
  steps: 12
  end: '{}⟨ᵛλx4 1ν ↦ x4 ; ᵛ() ❟ ()⟩'
- id: run-0027
  command: |-
    (case 1ν (from (upd (upd new with d1245 ↦
             case 1ν (from (upd (upd new with d1270 ↦
                     d1270 ◁∘
                       ((case 1ν (from (upd (upd new with d1248 ↦
                                     d1248 ◀ (d1245 ◁ () ; ᵛλx1255 1ν ↦ x1255 ; ᵛλx1258 1∞ ↦ x1258) ;
                                     (ᵛλx1261 ω∞ ↦ ᵛ()) ᵛ()) with u1264 ↦
                                  u1264 ; ᵛE 1∞ ())) of (s1265, e1266) ↦
                             case 1ν e1266 of E 1∞ u1267 ↦ u1267 ; s1265)
                            ᵛ()
                          ᵛ() ;
                        to ᵛ())) with u1281 ↦
                  u1281 ; ᵛE 1∞ ())) of (s1282, e1283) ↦
             case 1ν e1283 of E 1∞ u1284 ↦ u1284 ; s1282) with u1287 ↦
          u1287 ; ᵛE 1∞ ())) of (s1288, e1289) ↦
     case 1ν e1289 of E 1∞ u1290 ↦ u1290 ; s1288) ;
    (ᵛλx1293 1ν ↦
         case 1ν (case 1ν (from (upd x1293 with u1305 ↦ u1305 ; ᵛE 1∞ ())) of (s1306, e1307) ↦
            case 1ν e1307 of E 1∞ u1308 ↦ u1308 ; s1306) of {
           Inl x1309 ↦ case 1ν (from (upd (upd new with d1313 ↦
                     case 1ν (d1313 ◁ (,)) of (d1311, d1312) ↦ d1311 ◀ ᵛ() ; d1312 ◀ x1309) with u1314 ↦
                  u1314 ; ᵛE 1∞ ())) of (s1315, e1316) ↦
             case 1ν e1316 of E 1∞ u1317 ↦ u1317 ; s1315,
           Inr x1310 ↦ case 1ν (from (upd (upd new with d1325 ↦
                   case 1ν (d1325 ◁ (,)) of (d1323, d1324) ↦
                   d1323 ◀ ᵛ() ;
                   d1324 ◀
                     (case 1ν (from (upd (upd new with d1318 ↦ d1318 ◁ E 1ν ◀ x1310) with u1319 ↦
                           u1319 ; ᵛE 1∞ ())) of (s1320, e1321) ↦
                      case 1ν e1321 of E 1∞ u1322 ↦ u1322 ; s1320)) with u1326 ↦
                u1326 ; ᵛE 1∞ ())) of (s1327, e1328) ↦
           case 1ν e1328 of E 1∞ u1329 ↦ u1329 ; s1327})
      (upd new with d1296 ↦ d1296 ◁ Inr ◀ ᵛ() ; ᵛ())
  typed: true
  type: 1 ⊗ !1ν 1
  rules: |-
    PatU_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillComp_Focus2 PatU_Focus App_Focus2
    App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatU_Focus FillLeaf_Focus2 PatU_Focus FillU_Red
    PatU_Unfocus PatU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red
    App_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    App_Unfocus2 App_Red PatU_Red App_Unfocus2 App_Red PatU_Unfocus
    PatU_Red ToA_Red FillComp_Unfocus2 FillComp_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red PatU_Unfocus PatU_Red App_Focus1 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus FillLeaf_Focus1 FillR_Red
    FillLeaf_Unfocus1 FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close App_Unfocus1
    App_Red PatS_Focus PatP_Focus FromA_Focus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red PatS_Unfocus PatR_Red PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red
    PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red
    FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 162
  end: ᵛ((), E 1ν ())
- id: run-0028
  command: |-
    upd new with d0 ↦
      (ᵛλx1 1ν ↦ x1)
        (upd new with d2 ↦
           d2 ◀
             (d0 ◁ () ;
              upd new with d14 ↦
                d14 ◀
                  (case 1ν (case 1ν (from (upd (upd (upd (upd new with d9 ↦ d9 ◁ Inr) with d19 ↦ d19) with d22 ↦
                              d22 ◀ ᵛ()) with u27 ↦
                           u27 ; ᵛE 1∞ ())) of (s28, e29) ↦
                      case 1ν e29 of E 1∞ u30 ↦ u30 ; s28) of {
                     Inl x31 ↦ x31,
                     Inr x32 ↦ x32}) ;
                ᵛ()) ;
           (ᵛλx37 1↑^2 ↦
                case 1ν (from (upd (upd new with d53 ↦
                        d53 ◁ E 1↑^2 ◀
                          (upd new with d50 ↦
                             d50 ◀ (upd x37 with d43 ↦ case 1ν d43 of (x44, x45) ↦ x44 ◀ ᵛ() ; x45))) with u54 ↦
                     u54 ; ᵛE 1∞ ())) of (s55, e56) ↦
                case 1ν e56 of E 1∞ u57 ↦ u57 ; s55)
             (upd new with d38 ↦ d38 ◁ (,)))
  typed: true
  type: 1 ⋉ ((1 ⋉ 1) ⋉ !1↑^2 (((1 ⊗ 1) ⋉ ⌊1⌋1ν) ⋉ 1))
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open App_Focus1 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus FillLeaf_Focus2 PatU_Focus
    FillU_Red PatU_Unfocus PatU_Red UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatU_Focus FillLeaf_Focus2 PatS_Focus PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillR_Red Ampar_Close UpdA_Unfocus Ampar_Open Ampar_Close
    UpdA_Unfocus Ampar_Open FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red PatS_Unfocus PatR_Red FillLeaf_Unfocus2 FillLeaf_Red
    PatU_Unfocus PatU_Red Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus
    PatU_Red App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillP_Red Ampar_Close App_Unfocus1 App_Red PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1
    FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus2 Ampar_Open PatP_Red PatU_Focus FillLeaf_Red
    PatU_Unfocus PatU_Red Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red Ampar_Close App_Unfocus1 App_Red Ampar_Close
  steps: 113
  end: '{}⟨() ❟ {}⟨{}⟨() ❟ ()⟩ ❟ E 1↑^2 {}⟨{14}⟨((), □14) ❟ →14⟩ ❟ ()⟩⟩⟩'
- id: run-0029
  command: |-
    (case 1ν (from (upd (upd new with d105 ↦
               d105 ◁ (λx98 ω∞ ↦
                 case 1ν (from (upd (upd new with d2 ↦
                         case 1ν (d2 ◁ Inl ◁ Inl ◁ (,)) of (x24, x25) ↦
                         x25 ◀ ᵛ() ;
                         x24 ◀ ᵛ() ;
                         case 1ν (from (upd (upd (upd new with d23 ↦ d23) with d89 ↦ d89 ◀ ᵛ()) with u94 ↦
                              u94 ; ᵛE 1∞ ())) of (s95, e96) ↦
                         case 1ν e96 of E 1∞ u97 ↦ u97 ; s95) with u101 ↦
                      u101 ; ᵛE 1∞ ())) of (s102, e103) ↦
                 case 1ν e103 of E 1∞ u104 ↦ u104 ; s102)) with u106 ↦
            u106 ; ᵛE 1∞ ())) of (s107, e108) ↦
       case 1ν e108 of E 1∞ u109 ↦ u109 ; s107)
      (ᵛE 1↑^2 ())
  typed: true
  type: ((1 ⊗ 1) ⊕ 1) ⊕ 1
  rules: |-
    App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red App_Unfocus2 App_Red PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FillP_Focus FillL_Focus FillL_Red FillL_Unfocus FillL_Red FillP_Unfocus
    FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus
    PatU_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open Ampar_Close UpdA_Unfocus Ampar_Open FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red
  steps: 81
  end: ᵛInl (Inl ((), ()))
- id: run-0030
  command: |-
    (case 1ν (from (upd (upd new with d119 ↦
               d119 ◁ (λx41 1↑ ↦
                 case 1ν (case 1ν (from (upd (upd new with d2 ↦
                            (case 1ν (from (upd (upd new with d36 ↦
                                       d36 ◁ (λx3 1↑^2 ↦
                                         (case 1ν (from (upd (upd new with d31 ↦
                                            d31 ◁ (λx8 1ν ↦
                                            case 1ν x8 of E ω∞ x9 ↦
                                            case 1ν (d2 ◁ (,)) of (x13, x14) ↦
                                            x14 ◀
                                            (case 1ν (from (upd (upd new with d20 ↦
                                            d20 ◁ E 1↑ ◀ (upd x3 with d19 ↦ d19)) with u21 ↦
                                            u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
                                            case 1ν e23 of E 1∞ u24 ↦ u24 ; s22) ;
                                            x13 ◀ ᵛ())) with u32 ↦
                                            u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
                                            case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
                                           (ᵛE ω∞ ()))) with u37 ↦
                                    u37 ; ᵛE 1∞ ())) of (s38, e39) ↦
                               case 1ν e39 of E 1∞ u40 ↦ u40 ; s38)
                              ((ᵛλx4 1∞ ↦ case 1∞ x4 of E ω↑ x5 ↦ upd new with d7 ↦ d7) (ᵛE ω↑ ()))) with u58 ↦
                         u58 ; ᵛE 1∞ ())) of (s59, e60) ↦
                    case 1ν e60 of E 1∞ u61 ↦ u61 ; s59) of (x62, x63) ↦
                 x62 ;
                 case 1ν x63 of E 1↑ x66 ↦
                 case 1ν (from (upd (upd new with d114 ↦
                         case 1ν (d114 ◁ (,)) of (d112, d113) ↦
                         d112 ◀
                           (case 1ν (from (upd (upd new with d107 ↦
                                    case 1ν (d107 ◁ (,)) of (d105, d106) ↦
                                    d105 ◀ ᵛ() ;
                                    d106 ◀
                                      (case 1ν (from (upd (upd new with d100 ↦
                                            case 1ν (d100 ◁ (,)) of (d98, d99) ↦
                                            d98 ◀ ᵛ() ;
                                            d99 ◀
                                            (upd new with d68 ↦
                                            case 1ν (from (upd (upd new with d93 ↦
                                            case 1ν (d93 ◁ (,)) of (d91, d92) ↦
                                            d91 ◀
                                            (d68 ◁∘
                                            to (case 1ν (from (upd (upd new with d79 ↦
                                            d79 ◁ (λx71 1∞ ↦
                                            x71 ;
                                            case 1ν (from (upd (upd new with d74 ↦ d74 ◁ E 1↑ ◀ x66) with u75 ↦
                                            u75 ; ᵛE 1∞ ())) of (s76, e77) ↦
                                            case 1ν e77 of E 1∞ u78 ↦ u78 ; s76)) with u80 ↦
                                            u80 ; ᵛE 1∞ ())) of (s81, e82) ↦
                                            case 1ν e82 of E 1∞ u83 ↦ u83 ; s81) ;
                                            case 1ν (from (upd (upd new with d86 ↦ d86 ◁ E 1↑^2 ◀ x41) with u87 ↦
                                            u87 ; ᵛE 1∞ ())) of (s88, e89) ↦
                                            case 1ν e89 of E 1∞ u90 ↦ u90 ; s88) ;
                                            d92 ◀ ᵛ()) with u94 ↦
                                            u94 ; ᵛE 1∞ ())) of (s95, e96) ↦
                                            case 1ν e96 of E 1∞ u97 ↦ u97 ; s95)) with u101 ↦
                                            u101 ; ᵛE 1∞ ())) of (s102, e103) ↦
                                       case 1ν e103 of E 1∞ u104 ↦ u104 ; s102)) with u108 ↦
                                 u108 ; ᵛE 1∞ ())) of (s109, e110) ↦
                            case 1ν e110 of E 1∞ u111 ↦ u111 ; s109) ;
                         d113 ◀ ᵛ()) with u115 ↦
                      u115 ; ᵛE 1∞ ())) of (s116, e117) ↦
                 case 1ν e117 of E 1∞ u118 ↦ u118 ; s116)) with u120 ↦
            u120 ; ᵛE 1∞ ())) of (s121, e122) ↦
       case 1ν e122 of E 1∞ u123 ↦ u123 ; s121)
      (ᵛλx42 1↑ ↦
         case 1ν (from (upd (upd new with d51 ↦
                 d51 ◁ (λx43 1∞ ↦
                   x43 ;
                   case 1ν (from (upd (upd new with d46 ↦ d46 ◁ E 1↑ ◀ x42) with u47 ↦ u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
                   case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)) with u52 ↦
              u52 ; ᵛE 1∞ ())) of (s53, e54) ↦
         case 1ν e54 of E 1∞ u55 ↦ u55 ; s53)
  typed: true
  type: (1 ⊗ (1 ⊗ ((1 1∞⊸ !1↑ (1 ⋉ ⌊1⌋1ν)) ⋉ (!1↑^2 (1 1↑⊸ 1 1∞⊸ !1↑ 1) ⊗ 1)))) ⊗ 1
  rules: |-
    App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red App_Unfocus2 App_Red PatP_Focus PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    App_Focus1 App_Red PatE_Red UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open Ampar_Close App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2
    App_Red App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red PatE_Red
    PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 Ampar_Open
    Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    PatP_Unfocus PatP_Red PatU_Red PatE_Red PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red
    PatU_Unfocus PatU_Red FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red
    PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red
    FillLeaf_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Focus2
    PatU_Focus FillComp_Focus2 ToA_Focus PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red ToA_Unfocus ToA_Red
    FillComp_Unfocus2 FillComp_Red PatU_Unfocus PatU_Red PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1
    FillE_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus
    PatU_Red FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red
  steps: 307
  end: |-
    ᵛ(((),
        ((),
          {}⟨ᵛλx71 1∞ ↦
              x71 ;
              case 1ν (from (upd (upd new with d74 ↦ d74 ◁ E 1↑ ◀ {16}⟨□16 ❟ →16⟩) with u75 ↦
                   u75 ; ᵛE 1∞ ())) of (s76, e77) ↦
              case 1ν e77 of E 1∞ u78 ↦ u78 ; s76 ❟
            (E 1↑^2 (ᵛλx42 1↑ ↦
                   case 1ν (from (upd (upd new with d51 ↦
                           d51 ◁ (λx43 1∞ ↦
                             x43 ;
                             case 1ν (from (upd (upd new with d46 ↦ d46 ◁ E 1↑ ◀ x42) with u47 ↦
                                  u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
                             case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)) with u52 ↦
                        u52 ; ᵛE 1∞ ())) of (s53, e54) ↦
                   case 1ν e54 of E 1∞ u55 ↦ u55 ; s53),
                ())⟩)),
      ())
- id: run-0031
  command: |-
    (case 1ν (from (upd (case 1ν (from (upd (upd new with d2 ↦
                   (ᵛλx3 1ν ↦
                        (case 1ν (from (upd (upd (upd (upd (case 1ν (from (upd (upd x3 with d46 ↦
                                            d46 ◁∘ to (upd new with d49 ↦ d49) ; ᵛ()) with u54 ↦
                                            u54 ; ᵛE 1∞ ())) of (s55, e56) ↦
                                        case 1ν e56 of E 1∞ u57 ↦ u57 ; s55) with d60 ↦
                                       d60) with d66 ↦
                                    d66) with d69 ↦
                                 d69 ◁∘ to ᵛ()) with u74 ↦
                              u74 ; ᵛE 1∞ ())) of (s75, e76) ↦
                         case 1ν e76 of E 1∞ u77 ↦ u77 ; s75) ;
                        ᵛ())
                     ((case 1ν (from (upd (upd new with d39 ↦
                                d39 ◁ (λx21 1ν ↦
                                  (case 1ν (from (upd (upd x21 with d25 ↦ d25 ◀ ᵛ()) with u30 ↦
                                        u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
                                   case 1ν e32 of E 1∞ u33 ↦ u33 ; s31) ;
                                  d2 ◀
                                    (upd (upd new with d8 ↦
                                          case 1ν (from (upd (upd new with d9 ↦ d9 ◁ E 1ν ◀ d8) with u10 ↦
                                            u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
                                          case 1ν e12 of E 1∞ u13 ↦ u13 ; s11) with d16 ↦
                                       case 1ν d16 of E 1ν x17 ↦ x17 ◁ ()) ;
                                  upd new with d38 ↦ d38)) with u40 ↦
                             u40 ; ᵛE 1∞ ())) of (s41, e42) ↦
                        case 1ν e42 of E 1∞ u43 ↦ u43 ; s41)
                       (upd new with d22 ↦ d22))) with u82 ↦
                u82 ; ᵛE 1∞ ())) of (s83, e84) ↦
           case 1ν e84 of E 1∞ u85 ↦ u85 ; s83) with u88 ↦
          u88 ; ᵛE 1∞ ())) of (s89, e90) ↦
     case 1ν e90 of E 1∞ u91 ↦ u91 ; s89) ;
    upd new with d96 ↦
      (case 1ν (from (upd (upd new with d99 ↦ d99 ◀ d96) with u112 ↦ u112 ; ᵛE 1∞ ())) of (s113, e114) ↦
       case 1ν e114 of E 1∞ u115 ↦ u115 ; s113) ◀
        ᵛ() ;
      ᵛ()
  typed: true
  type: 1 ⋉ 1
  rules: |-
    PatU_Focus PatP_Focus FromA_Focus UpdA_Focus PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open App_Focus1
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close
    App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red PatU_Focus
    PatP_Focus FromA_Focus UpdA_Focus Ampar_Open FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red PatU_Unfocus PatU_Red
    PatU_Focus FillLeaf_Focus2 UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatE_Red FillU_Red Ampar_Close FillLeaf_Unfocus2
    FillLeaf_Red PatU_Unfocus PatU_Red UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open Ampar_Close App_Unfocus1 App_Red PatU_Focus PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus UpdA_Focus UpdA_Focus PatP_Focus
    FromA_Focus UpdA_Focus Ampar_Open PatU_Focus FillComp_Focus2 ToA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close ToA_Unfocus
    ToA_Red FillComp_Unfocus2 FillComp_Red PatU_Unfocus PatU_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red UpdA_Unfocus Ampar_Open
    Ampar_Close UpdA_Unfocus Ampar_Open Ampar_Close UpdA_Unfocus Ampar_Open
    FillComp_Focus2 ToA_Red FillComp_Unfocus2 FillComp_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red PatU_Unfocus PatU_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red PatU_Unfocus PatU_Red UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatU_Focus FillLeaf_Focus1 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus1
    FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close
  steps: 220
  end: '{}⟨() ❟ ()⟩'
- id: run-0032
  command: |-
    upd new with d133 ↦
      d133 ◀
        (case 1ν (from (upd (upd new with d139 ↦
                 d139 ◁ E 1ν ◀
                   (upd (upd new with d2 ↦
                         d2 ◁ Inr ◁ Inr ◀ ᵛ() ;
                         upd (upd new with d7 ↦
                              d7 ◁ (λx10 1↑ ↦
                                case 1ν (from (upd (upd new with d99 ↦
                                        case 1ν (d99 ◁ (,)) of (d97, d98) ↦
                                        d97 ◀ ᵛ() ;
                                        d98 ◀
                                          (case 1ν (from (upd (upd new with d92 ↦
                                            case 1ν (d92 ◁ (,)) of (d90, d91) ↦
                                            d90 ◀ ᵛ() ;
                                            d91 ◀
                                            (case 1ν (from (upd (upd new with d85 ↦
                                            case 1ν (d85 ◁ (,)) of (d83, d84) ↦
                                            d83 ◀ ᵛ() ;
                                            d84 ◀
                                            (case 1ν (from (upd (upd new with d78 ↦
                                            case 1ν (d78 ◁ (,)) of (d76, d77) ↦
                                            d76 ◀ ᵛ() ;
                                            d77 ◀
                                            (upd new with d11 ↦
                                            upd new with d12 ↦
                                            d12 ◀
                                            to (case 1ν (from (upd (upd new with d62 ↦
                                            d62 ◁ (λx15 1↑ ↦
                                            upd new with d16 ↦
                                            d16 ◀
                                            (case 1ν (from (upd (upd new with d57 ↦
                                            case 1ν (d57 ◁ (,)) of (d55, d56) ↦
                                            d55 ◀ ᵛ() ;
                                            d56 ◀
                                            to (case 1ν (from (upd (upd new with d50 ↦
                                            d50 ◁ (λx19 1ν ↦
                                            x19 ;
                                            upd new with d22 ↦
                                            upd new with d23 ↦
                                            case 1ν (from (upd (upd new with d45 ↦
                                            d45 ◁ E 1ν ◀
                                            (d23 ◀
                                            (d22 ◀
                                            to (case 1ν (from (upd (upd new with d40 ↦
                                            case 1ν (d40 ◁ (,)) of (d38, d39) ↦
                                            d38 ◀
                                            (case 1ν (from (upd (upd new with d28 ↦ d28 ◁ E 1↑ ◀ x15) with u29 ↦
                                            u29 ; ᵛE 1∞ ())) of (s30, e31) ↦
                                            case 1ν e31 of E 1∞ u32 ↦ u32 ; s30) ;
                                            d39 ◀
                                            (case 1ν (from (upd (upd new with d33 ↦ d33 ◁ E 1↑^2 ◀ x10) with u34 ↦
                                            u34 ; ᵛE 1∞ ())) of (s35, e36) ↦
                                            case 1ν e36 of E 1∞ u37 ↦ u37 ; s35)) with u41 ↦
                                            u41 ; ᵛE 1∞ ())) of (s42, e43) ↦
                                            case 1ν e43 of E 1∞ u44 ↦ u44 ; s42)))) with u46 ↦
                                            u46 ; ᵛE 1∞ ())) of (s47, e48) ↦
                                            case 1ν e48 of E 1∞ u49 ↦ u49 ; s47)) with u51 ↦
                                            u51 ; ᵛE 1∞ ())) of (s52, e53) ↦
                                            case 1ν e53 of E 1∞ u54 ↦ u54 ; s52)) with u58 ↦
                                            u58 ; ᵛE 1∞ ())) of (s59, e60) ↦
                                            case 1ν e60 of E 1∞ u61 ↦ u61 ; s59))) with u63 ↦
                                            u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
                                            case 1ν e65 of E 1∞ u66 ↦ u66 ; s64) ;
                                            case 1ν (from (upd (upd new with d71 ↦
                                            d71 ◁ E 1↑ ◀ (d11 ◀ ᵛ())) with u72 ↦
                                            u72 ; ᵛE 1∞ ())) of (s73, e74) ↦
                                            case 1ν e74 of E 1∞ u75 ↦ u75 ; s73)) with u79 ↦
                                            u79 ; ᵛE 1∞ ())) of (s80, e81) ↦
                                            case 1ν e81 of E 1∞ u82 ↦ u82 ; s80)) with u86 ↦
                                            u86 ; ᵛE 1∞ ())) of (s87, e88) ↦
                                            case 1ν e88 of E 1∞ u89 ↦ u89 ; s87)) with u93 ↦
                                            u93 ; ᵛE 1∞ ())) of (s94, e95) ↦
                                           case 1ν e95 of E 1∞ u96 ↦ u96 ; s94)) with u100 ↦
                                     u100 ; ᵛE 1∞ ())) of (s101, e102) ↦
                                case 1ν e102 of E 1∞ u103 ↦ u103 ; s101) ;
                              ᵛλx106 1ν ↦ x106) with d111 ↦
                           case 1ν (from (upd (upd new with d112 ↦ d112 ◁ E 1ν ◀ d111) with u113 ↦
                                u113 ; ᵛE 1∞ ())) of (s114, e115) ↦
                           case 1ν e115 of E 1∞ u116 ↦ u116 ; s114) with d138 ↦
                      d138)) with u140 ↦
              u140 ; ᵛE 1∞ ())) of (s141, e142) ↦
         case 1ν e142 of E 1∞ u143 ↦ u143 ; s141) ;
      ᵛ()
  typed: true
  type: |-
    !1ν ((1 ⊕ (1 ⊕ 1)) ⋉
        ((1 1↑⊸
           1 ⊗
             (1 ⊗
               (1 ⊗
                 (1 ⊗
                   (1 ⋉
                     (((1 1↑⊸ (1 ⊗ ((1 1ν⊸ ((!1↑ 1 ⊗ !1↑^2 1) ⋉ 1) ⋉ (1 ⋉ !1ν 1)) ⋉ 1)) ⋉ 1) ⋉ 1) ⋉
                       !1↑ 1)))))) ⋉
          !1ν (1 1ν⊸ 1))) ⋉
      1
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus FillLeaf_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus FillLeaf_Focus1
    FillR_Focus FillR_Red FillR_Unfocus FillR_Red FillLeaf_Unfocus1 FillLeaf_Red
    PatU_Unfocus PatU_Red UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatU_Focus FillF_Red PatU_Unfocus PatU_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    Ampar_Close Ampar_Close UpdA_Unfocus Ampar_Open Ampar_Close FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close
  steps: 89
  end: |-
    {}⟨E 1ν {}⟨Inr (Inr ()) ❟
        {}⟨ᵛλx10 1↑ ↦
              case 1ν (from (upd (upd new with d99 ↦
                      case 1ν (d99 ◁ (,)) of (d97, d98) ↦
                      d97 ◀ ᵛ() ;
                      d98 ◀
                        (case 1ν (from (upd (upd new with d92 ↦
                                 case 1ν (d92 ◁ (,)) of (d90, d91) ↦
                                 d90 ◀ ᵛ() ;
                                 d91 ◀
                                   (case 1ν (from (upd (upd new with d85 ↦
                                            case 1ν (d85 ◁ (,)) of (d83, d84) ↦
                                            d83 ◀ ᵛ() ;
                                            d84 ◀
                                            (case 1ν (from (upd (upd new with d78 ↦
                                            case 1ν (d78 ◁ (,)) of (d76, d77) ↦
                                            d76 ◀ ᵛ() ;
                                            d77 ◀
                                            (upd new with d11 ↦
                                            upd new with d12 ↦
                                            d12 ◀
                                            to (case 1ν (from (upd (upd new with d62 ↦
                                            d62 ◁ (λx15 1↑ ↦
                                            upd new with d16 ↦
                                            d16 ◀
                                            (case 1ν (from (upd (upd new with d57 ↦
                                            case 1ν (d57 ◁ (,)) of (d55, d56) ↦
                                            d55 ◀ ᵛ() ;
                                            d56 ◀
                                            to (case 1ν (from (upd (upd new with d50 ↦
                                            d50 ◁ (λx19 1ν ↦
                                            x19 ;
                                            upd new with d22 ↦
                                            upd new with d23 ↦
                                            case 1ν (from (upd (upd new with d45 ↦
                                            d45 ◁ E 1ν ◀
                                            (d23 ◀
                                            (d22 ◀
                                            to (case 1ν (from (upd (upd new with d40 ↦
                                            case 1ν (d40 ◁ (,)) of (d38, d39) ↦
                                            d38 ◀
                                            (case 1ν (from (upd (upd new with d28 ↦ d28 ◁ E 1↑ ◀ x15) with u29 ↦
                                            u29 ; ᵛE 1∞ ())) of (s30, e31) ↦
                                            case 1ν e31 of E 1∞ u32 ↦ u32 ; s30) ;
                                            d39 ◀
                                            (case 1ν (from (upd (upd new with d33 ↦ d33 ◁ E 1↑^2 ◀ x10) with u34 ↦
                                            u34 ; ᵛE 1∞ ())) of (s35, e36) ↦
                                            case 1ν e36 of E 1∞ u37 ↦ u37 ; s35)) with u41 ↦
                                            u41 ; ᵛE 1∞ ())) of (s42, e43) ↦
                                            case 1ν e43 of E 1∞ u44 ↦ u44 ; s42)))) with u46 ↦
                                            u46 ; ᵛE 1∞ ())) of (s47, e48) ↦
                                            case 1ν e48 of E 1∞ u49 ↦ u49 ; s47)) with u51 ↦
                                            u51 ; ᵛE 1∞ ())) of (s52, e53) ↦
                                            case 1ν e53 of E 1∞ u54 ↦ u54 ; s52)) with u58 ↦
                                            u58 ; ᵛE 1∞ ())) of (s59, e60) ↦
                                            case 1ν e60 of E 1∞ u61 ↦ u61 ; s59))) with u63 ↦
                                            u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
                                            case 1ν e65 of E 1∞ u66 ↦ u66 ; s64) ;
                                            case 1ν (from (upd (upd new with d71 ↦
                                            d71 ◁ E 1↑ ◀ (d11 ◀ ᵛ())) with u72 ↦
                                            u72 ; ᵛE 1∞ ())) of (s73, e74) ↦
                                            case 1ν e74 of E 1∞ u75 ↦ u75 ; s73)) with u79 ↦
                                            u79 ; ᵛE 1∞ ())) of (s80, e81) ↦
                                            case 1ν e81 of E 1∞ u82 ↦ u82 ; s80)) with u86 ↦
                                         u86 ; ᵛE 1∞ ())) of (s87, e88) ↦
                                    case 1ν e88 of E 1∞ u89 ↦ u89 ; s87)) with u93 ↦
                              u93 ; ᵛE 1∞ ())) of (s94, e95) ↦
                         case 1ν e95 of E 1∞ u96 ↦ u96 ; s94)) with u100 ↦
                   u100 ; ᵛE 1∞ ())) of (s101, e102) ↦
              case 1ν e102 of E 1∞ u103 ↦ u103 ; s101 ❟
            E 1ν (ᵛλx106 1ν ↦ x106)⟩⟩ ❟
      ()⟩
- id: run-0033
  command: |-
    (ᵛλx0 1↑^2 ↦
         case 1ν (from (upd (upd new with d76 ↦
                 d76 ◁ E 1↑^2 ◀
                   (case 1ν (from (upd (upd new with d71 ↦
                              d71 ◁ (λx23 1ν ↦
                                upd x0 with d56 ↦
                                  case 1ν d56 of E ω∞ x57 ↦
                                  case 1ν (from (upd (upd new with d66 ↦
                                          case 1ν (d66 ◁ (,)) of (d64, d65) ↦
                                          d64 ◀ ᵛ() ;
                                          d65 ◀
                                            to (case 1ν (from (upd (upd new with d59 ↦
                                            d59 ◁ E 1↑ ◀
                                            (case 1ν (from (upd (upd new with d38 ↦ d38 ◀ x23) with u50 ↦
                                            u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
                                            case 1ν e52 of E 1∞ u53 ↦ u53 ; s51)) with u60 ↦
                                            u60 ; ᵛE 1∞ ())) of (s61, e62) ↦
                                            case 1ν e62 of E 1∞ u63 ↦ u63 ; s61)) with u67 ↦
                                       u67 ; ᵛE 1∞ ())) of (s68, e69) ↦
                                  case 1ν e69 of E 1∞ u70 ↦ u70 ; s68)) with u72 ↦
                           u72 ; ᵛE 1∞ ())) of (s73, e74) ↦
                      case 1ν e74 of E 1∞ u75 ↦ u75 ; s73)
                     (upd new with d24 ↦
                        case 1ν (d24 ◁ (,)) of (x27, x28) ↦ x27 ◀ ᵛ() ; x28 ◁∘ (upd new with d31 ↦ d31))) with u77 ↦
              u77 ; ᵛE 1∞ ())) of (s78, e79) ↦
         case 1ν e79 of E 1∞ u80 ↦ u80 ; s78)
      (upd (upd new with d3 ↦
            d3 ◁∘
              (ᵛλx6 1ν ↦
                   upd new with d8 ↦
                     d8 ◀
                       (case 1ν (from (upd (upd new with d13 ↦ d13 ◁ E 1ν ◀ x6 ᵛ()) with u14 ↦
                             u14 ; ᵛE 1∞ ())) of (s15, e16) ↦
                        case 1ν e16 of E 1∞ u17 ↦ u17 ; s15))
                (ᵛλx7 1ν ↦ x7) ;
            ᵛE ω∞ (E ω↑ ())) with d22 ↦
         d22)
  typed: true
  type: '!1↑^2 (!1ν 1 ⋉ (1 ⊗ (!1↑ ((1 ⊗ 1) ⋉ ⌊1⌋1ν) ⋉ 1)))'
  rules: |-
    App_Focus1 UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatU_Focus FillComp_Focus2 App_Red UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Focus2 App_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    FillComp_Unfocus2 FillComp_Red PatU_Unfocus PatU_Red Ampar_Close UpdA_Unfocus
    Ampar_Open Ampar_Close App_Unfocus1 App_Red PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1
    FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 App_Focus1 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red
    PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red FillComp_Focus2 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close FillComp_Unfocus2 FillComp_Red
    Ampar_Close App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red
    Ampar_Open PatE_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus
    PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Focus2
    ToA_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red ToA_Unfocus ToA_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red
  steps: 199
  end: ᵛE 1↑^2 {}⟨E 1ν () ❟ ((), {}⟨E 1↑ {25}⟨((), □25) ❟ →25⟩ ❟ ()⟩)⟩
- id: run-0034
  command: |-
    case 1ν (from (upd (upd new with d6 ↦ d6 ◁ Inl ◀ (upd new with d2 ↦ d2 ◁ (λx5 1∞ ↦ x5))) with u7 ↦
         u7 ; ᵛE 1∞ ())) of (s8, e9) ↦
    case 1ν e9 of E 1∞ u10 ↦ u10 ; s8
  typed: true
  type: ((1 1∞⊸ 1) ⋉ 1) ⊕ 1
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillL_Red FillLeaf_Unfocus1 FillLeaf_Focus2 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 30
  end: ᵛInl {}⟨ᵛλx5 1∞ ↦ x5 ❟ ()⟩
- id: run-0035
  command: |-
    case 1ν (from (upd (upd new with d3 ↦ d3 ◁ E 1ν ◀ (upd new with d2 ↦ d2)) with u4 ↦ u4 ; ᵛE 1∞ ())) of (s5, e6) ↦
    case 1ν e6 of E 1∞ u7 ↦ u7 ; s5
  typed: true
  type: '!1ν (1 ⋉ ⌊1⌋1ν)'
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 29
  end: ᵛE 1ν {7}⟨□7 ❟ →7⟩
- id: run-0036
  command: |-
    (ᵛλx0 1ν ↦
         (case 1ν (from (upd x0 with u8 ↦ u8 ; ᵛE 1∞ ())) of (s9, e10) ↦
          case 1ν e10 of E 1∞ u11 ↦ u11 ; s9) ;
         ᵛ((), ()))
      (upd new with d1 ↦ d1 ◁ () ; ᵛ())
  typed: true
  type: 1 ⊗ 1
  rules: |-
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus
    FillU_Red PatU_Unfocus PatU_Red Ampar_Close App_Unfocus1 App_Red
    PatU_Focus PatP_Focus FromA_Focus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    PatU_Unfocus PatU_Red
  steps: 26
  end: ᵛ((), ())
- id: run-0037
  command: |-
    (ᵛλx0 1ν ↦ upd (upd new with d19 ↦ d19 ◁∘ (upd new with d22 ↦ d22)) with d25 ↦ d25 ◀ x0)
      (upd new with d1 ↦
         d1 ◀ ᵛ() ;
         case 1ν (from (upd (upd new with d4 ↦ d4 ◁ ()) with u9 ↦ u9 ; ᵛE 1∞ ())) of (s10, e11) ↦
         case 1ν e11 of E 1∞ u12 ↦ u12 ; s10)
  typed: true
  type: (1 ⋉ 1) ⋉ 1
  rules: |-
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus
    FillLeaf_Red PatU_Unfocus PatU_Red PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillU_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close App_Unfocus1
    App_Red UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close
    FillComp_Unfocus2 FillComp_Red Ampar_Close UpdA_Unfocus Ampar_Open FillLeaf_Red
    Ampar_Close
  steps: 49
  end: '{}⟨{}⟨() ❟ ()⟩ ❟ ()⟩'
- id: run-0038
  command: |-
    (case 1ν (from (upd (upd new with d2 ↦
             d2 ◁ () ;
             (ᵛλx7 1ν ↦
                  (ᵛλx20 1ν ↦
                       (case 1ν (from (upd x20 with u32 ↦ u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
                        case 1ν e34 of E 1∞ u35 ↦ u35 ; s33) ;
                       ᵛ())
                    (case 1ν x7 of E 1ν x21 ↦ upd x21 with d25 ↦ d25 ◀ ᵛ() ; ᵛ()))
               ((ᵛλx8 1ν ↦
                    case 1ν (from (upd (upd new with d15 ↦ d15 ◁ E 1ν ◀ (upd x8 with d14 ↦ d14)) with u16 ↦
                         u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                    case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
                 (upd new with d11 ↦ d11))) with u40 ↦
          u40 ; ᵛE 1∞ ())) of (s41, e42) ↦
     case 1ν e42 of E 1∞ u43 ↦ u43 ; s41) ;
    case 1ν (from (upd (upd new with d67 ↦
            d67 ◁ E 1ν ◀
              (case 1ν (from (upd (upd new with d62 ↦
                       d62 ◁ Inr ◀
                         (case 1ν (from (upd (upd new with d48 ↦
                                  d48 ◁∘ (upd new with d51 ↦ d51 ◀ ᵛ() ; ᵛ())) with u58 ↦
                               u58 ; ᵛE 1∞ ())) of (s59, e60) ↦
                          case 1ν e60 of E 1∞ u61 ↦ u61 ; s59)) with u63 ↦
                    u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
               case 1ν e65 of E 1∞ u66 ↦ u66 ; s64)) with u68 ↦
         u68 ; ᵛE 1∞ ())) of (s69, e70) ↦
    case 1ν e70 of E 1∞ u71 ↦ u71 ; s69
  typed: true
  type: '!1ν (1 ⊕ 1)'
  rules: |-
    PatU_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatU_Focus FillU_Red PatU_Unfocus PatU_Red
    App_Focus1 App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    Ampar_Close App_Unfocus1 App_Red PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red
    FillLeaf_Unfocus1 FillLeaf_Focus2 Ampar_Open Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus1
    App_Red App_Focus1 PatE_Red Ampar_Open PatU_Focus FillLeaf_Red
    PatU_Unfocus PatU_Red Ampar_Close App_Unfocus1 App_Red PatU_Focus
    PatP_Focus FromA_Focus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red PatU_Unfocus
    PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    PatU_Unfocus PatU_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillR_Red FillLeaf_Unfocus1 FillLeaf_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close FillComp_Unfocus2
    FillComp_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red
  steps: 164
  end: ᵛE 1ν (Inr ())
- id: run-0039
  command: |-
    (ᵛλx0 1ν ↦
         to (case 1ν (from (upd (upd new with d165 ↦
                  d165 ◁ (λx38 1ν ↦
                    x38 ;
                    upd new with d41 ↦
                      upd new with d42 ↦
                        upd new with d45 ↦
                          case 1ν (from (upd (upd new with d160 ↦
                                  case 1ν (d160 ◁ (,)) of (d158, d159) ↦
                                  d158 ◀
                                    (upd new with d46 ↦
                                       d46 ◁ (λx49 ων ↦ d45 ◀ ᵛ()) ;
                                       case 1ν (from (upd (upd new with d101 ↦
                                            case 1ν (d101 ◁ (,)) of (d99, d100) ↦
                                            d99 ◀ ᵛ() ;
                                            d100 ◀
                                            (case 1ν (from (upd (upd new with d94 ↦
                                            d94 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d89 ↦
                                            case 1ν (d89 ◁ (,)) of (d87, d88) ↦
                                            d87 ◀ ᵛ() ;
                                            d88 ◀
                                            (case 1ν (from (upd (upd new with d82 ↦
                                            d82 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d77 ↦
                                            d77 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d72 ↦
                                            d72 ◁ (λx54 ων ↦
                                            case 1ν (from (upd (upd new with d67 ↦
                                            case 1ν (d67 ◁ (,)) of (d65, d66) ↦
                                            d65 ◀
                                            (case 1ν (from (upd (upd new with d60 ↦
                                            d60 ◁ Inr ◀
                                            (case 1ν (from (upd (upd new with d55 ↦ d55 ◁ E 1↑^4 ◀ x0) with u56 ↦
                                            u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
                                            case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)) with u61 ↦
                                            u61 ; ᵛE 1∞ ())) of (s62, e63) ↦
                                            case 1ν e63 of E 1∞ u64 ↦ u64 ; s62) ;
                                            d66 ◀ ᵛ()) with u68 ↦
                                            u68 ; ᵛE 1∞ ())) of (s69, e70) ↦
                                            case 1ν e70 of E 1∞ u71 ↦ u71 ; s69)) with u73 ↦
                                            u73 ; ᵛE 1∞ ())) of (s74, e75) ↦
                                            case 1ν e75 of E 1∞ u76 ↦ u76 ; s74)) with u78 ↦
                                            u78 ; ᵛE 1∞ ())) of (s79, e80) ↦
                                            case 1ν e80 of E 1∞ u81 ↦ u81 ; s79)) with u83 ↦
                                            u83 ; ᵛE 1∞ ())) of (s84, e85) ↦
                                            case 1ν e85 of E 1∞ u86 ↦ u86 ; s84)) with u90 ↦
                                            u90 ; ᵛE 1∞ ())) of (s91, e92) ↦
                                            case 1ν e92 of E 1∞ u93 ↦ u93 ; s91)) with u95 ↦
                                            u95 ; ᵛE 1∞ ())) of (s96, e97) ↦
                                            case 1ν e97 of E 1∞ u98 ↦ u98 ; s96)) with u102 ↦
                                            u102 ; ᵛE 1∞ ())) of (s103, e104) ↦
                                       case 1ν e104 of E 1∞ u105 ↦ u105 ; s103) ;
                                  d159 ◀
                                    (upd new with d106 ↦
                                       d106 ◁∘
                                         (upd new with d109 ↦
                                            d109 ◀
                                            (upd new with d112 ↦
                                            d112 ◀
                                            (case 1ν (from (upd (upd new with d153 ↦
                                            d153 ◁ (λx115 ων ↦
                                            case 1ν (from (upd (upd new with d148 ↦
                                            case 1ν (d148 ◁ (,)) of (d146, d147) ↦
                                            d146 ◀
                                            (case 1ν (from (upd (upd new with d136 ↦
                                            d136 ◁ (λx116 1∞ ↦
                                            case 1ν (from (upd (upd new with d131 ↦
                                            case 1ν (d131 ◁ (,)) of (d129, d130) ↦
                                            d129 ◀ x116 ;
                                            d130 ◀
                                            (case 1ν (from (upd (upd new with d124 ↦
                                            d124 ◁ E 1↑ ◀
                                            (d42 ◁∘ (upd new with d119 ↦ d119 ◁∘ to ᵛ()) ; ᵛ())) with u125 ↦
                                            u125 ; ᵛE 1∞ ())) of (s126, e127) ↦
                                            case 1ν e127 of E 1∞ u128 ↦ u128 ; s126)) with u132 ↦
                                            u132 ; ᵛE 1∞ ())) of (s133, e134) ↦
                                            case 1ν e134 of E 1∞ u135 ↦ u135 ; s133)) with u137 ↦
                                            u137 ; ᵛE 1∞ ())) of (s138, e139) ↦
                                            case 1ν e139 of E 1∞ u140 ↦ u140 ; s138) ;
                                            d147 ◀
                                            to (case 1ν (from (upd (upd new with d141 ↦
                                            d141 ◁ E 1↑^2 ◀ d41) with u142 ↦
                                            u142 ; ᵛE 1∞ ())) of (s143, e144) ↦
                                            case 1ν e144 of E 1∞ u145 ↦ u145 ; s143)) with u149 ↦
                                            u149 ; ᵛE 1∞ ())) of (s150, e151) ↦
                                            case 1ν e151 of E 1∞ u152 ↦ u152 ; s150)) with u154 ↦
                                            u154 ; ᵛE 1∞ ())) of (s155, e156) ↦
                                            case 1ν e156 of E 1∞ u157 ↦ u157 ; s155))))) with u161 ↦
                               u161 ; ᵛE 1∞ ())) of (s162, e163) ↦
                          case 1ν e163 of E 1∞ u164 ↦ u164 ; s162)) with u166 ↦
               u166 ; ᵛE 1∞ ())) of (s167, e168) ↦
          case 1ν e168 of E 1∞ u169 ↦ u169 ; s167))
      (upd new with d22 ↦
         d22 ◁∘
           (case 1ν (case 1ν (from (upd (upd new with d3 ↦
                       (case 1ν (from (upd (upd new with d11 ↦ d11 ◁ (λx6 1↑ ↦ d3 ◁ Inl ◀ x6 ; ᵛ())) with u12 ↦
                               u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
                          case 1ν e14 of E 1∞ u15 ↦ u15 ; s13)
                         new) with u18 ↦
                    u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
               case 1ν e20 of E 1∞ u21 ↦ u21 ; s19) of {
              Inl x25 ↦ upd new with d27 ↦ d27 ◁ (λx30 1ν ↦ upd x25 with d33 ↦ d33 ◀ (x30 ; ᵛ())),
              Inr x26 ↦ x26}))
  typed: true
  type: |-
    (1 1ν⊸
       1 ⋉
         (1 ⋉
           (1 ⋉
             (((1 ων⊸ 1) ⋉ (1 ⊗ !1ν (1 ⊗ (((1 ων⊸ (1 ⊕ !1↑^4 ((1 1ν⊸ 1 ⋉ 1) ⋉ 1)) ⊗ 1) ⊕ 1) ⊕ 1)))) ⊗
               (((1 ων⊸ (1 1∞⊸ 1 ⊗ !1↑ 1) ⊗ (!1↑^2 ⌊1⌋1ν ⋉ 1)) ⋉ 1) ⋉ 1))))) ⋉
      1
  rules: |-
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillComp_Focus2
    PatS_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open App_Focus1 NewA_Red App_Unfocus1 App_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red App_Unfocus2 App_Red PatU_Focus FillLeaf_Focus1 FillL_Red
    FillLeaf_Unfocus1 FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red PatS_Unfocus PatL_Red UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close FillComp_Unfocus2
    FillComp_Red Ampar_Close App_Unfocus1 App_Red ToA_Focus PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    ToA_Unfocus ToA_Red
  steps: 92
  end: |-
    {}⟨ᵛλx38 1ν ↦
        x38 ;
        upd new with d41 ↦
          upd new with d42 ↦
            upd new with d45 ↦
              case 1ν (from (upd (upd new with d160 ↦
                      case 1ν (d160 ◁ (,)) of (d158, d159) ↦
                      d158 ◀
                        (upd new with d46 ↦
                           d46 ◁ (λx49 ων ↦ d45 ◀ ᵛ()) ;
                           case 1ν (from (upd (upd new with d101 ↦
                                   case 1ν (d101 ◁ (,)) of (d99, d100) ↦
                                   d99 ◀ ᵛ() ;
                                   d100 ◀
                                     (case 1ν (from (upd (upd new with d94 ↦
                                            d94 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d89 ↦
                                            case 1ν (d89 ◁ (,)) of (d87, d88) ↦
                                            d87 ◀ ᵛ() ;
                                            d88 ◀
                                            (case 1ν (from (upd (upd new with d82 ↦
                                            d82 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d77 ↦
                                            d77 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d72 ↦
                                            d72 ◁ (λx54 ων ↦
                                            case 1ν (from (upd (upd new with d67 ↦
                                            case 1ν (d67 ◁ (,)) of (d65, d66) ↦
                                            d65 ◀
                                            (case 1ν (from (upd (upd new with d60 ↦
                                            d60 ◁ Inr ◀
                                            (case 1ν (from (upd (upd new with d55 ↦
                                            d55 ◁ E 1↑^4 ◀
                                            {}⟨ᵛλx30 1ν ↦ upd {1}⟨□1 ❟ →1⟩ with d33 ↦ d33 ◀ (x30 ; ᵛ()) ❟
                                            ()⟩) with u56 ↦
                                            u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
                                            case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)) with u61 ↦
                                            u61 ; ᵛE 1∞ ())) of (s62, e63) ↦
                                            case 1ν e63 of E 1∞ u64 ↦ u64 ; s62) ;
                                            d66 ◀ ᵛ()) with u68 ↦
                                            u68 ; ᵛE 1∞ ())) of (s69, e70) ↦
                                            case 1ν e70 of E 1∞ u71 ↦ u71 ; s69)) with u73 ↦
                                            u73 ; ᵛE 1∞ ())) of (s74, e75) ↦
                                            case 1ν e75 of E 1∞ u76 ↦ u76 ; s74)) with u78 ↦
                                            u78 ; ᵛE 1∞ ())) of (s79, e80) ↦
                                            case 1ν e80 of E 1∞ u81 ↦ u81 ; s79)) with u83 ↦
                                            u83 ; ᵛE 1∞ ())) of (s84, e85) ↦
                                            case 1ν e85 of E 1∞ u86 ↦ u86 ; s84)) with u90 ↦
                                            u90 ; ᵛE 1∞ ())) of (s91, e92) ↦
                                            case 1ν e92 of E 1∞ u93 ↦ u93 ; s91)) with u95 ↦
                                           u95 ; ᵛE 1∞ ())) of (s96, e97) ↦
                                      case 1ν e97 of E 1∞ u98 ↦ u98 ; s96)) with u102 ↦
                                u102 ; ᵛE 1∞ ())) of (s103, e104) ↦
                           case 1ν e104 of E 1∞ u105 ↦ u105 ; s103) ;
                      d159 ◀
                        (upd new with d106 ↦
                           d106 ◁∘
                             (upd new with d109 ↦
                                d109 ◀
                                  (upd new with d112 ↦
                                     d112 ◀
                                       (case 1ν (from (upd (upd new with d153 ↦
                                            d153 ◁ (λx115 ων ↦
                                            case 1ν (from (upd (upd new with d148 ↦
                                            case 1ν (d148 ◁ (,)) of (d146, d147) ↦
                                            d146 ◀
                                            (case 1ν (from (upd (upd new with d136 ↦
                                            d136 ◁ (λx116 1∞ ↦
                                            case 1ν (from (upd (upd new with d131 ↦
                                            case 1ν (d131 ◁ (,)) of (d129, d130) ↦
                                            d129 ◀ x116 ;
                                            d130 ◀
                                            (case 1ν (from (upd (upd new with d124 ↦
                                            d124 ◁ E 1↑ ◀
                                            (d42 ◁∘ (upd new with d119 ↦ d119 ◁∘ to ᵛ()) ; ᵛ())) with u125 ↦
                                            u125 ; ᵛE 1∞ ())) of (s126, e127) ↦
                                            case 1ν e127 of E 1∞ u128 ↦ u128 ; s126)) with u132 ↦
                                            u132 ; ᵛE 1∞ ())) of (s133, e134) ↦
                                            case 1ν e134 of E 1∞ u135 ↦ u135 ; s133)) with u137 ↦
                                            u137 ; ᵛE 1∞ ())) of (s138, e139) ↦
                                            case 1ν e139 of E 1∞ u140 ↦ u140 ; s138) ;
                                            d147 ◀
                                            to (case 1ν (from (upd (upd new with d141 ↦
                                            d141 ◁ E 1↑^2 ◀ d41) with u142 ↦
                                            u142 ; ᵛE 1∞ ())) of (s143, e144) ↦
                                            case 1ν e144 of E 1∞ u145 ↦ u145 ; s143)) with u149 ↦
                                            u149 ; ᵛE 1∞ ())) of (s150, e151) ↦
                                            case 1ν e151 of E 1∞ u152 ↦ u152 ; s150)) with u154 ↦
                                            u154 ; ᵛE 1∞ ())) of (s155, e156) ↦
                                        case 1ν e156 of E 1∞ u157 ↦ u157 ; s155))))) with u161 ↦
                   u161 ; ᵛE 1∞ ())) of (s162, e163) ↦
              case 1ν e163 of E 1∞ u164 ↦ u164 ; s162 ❟
      ()⟩
- id: run-0040
  command: |-
    upd new with d2 ↦
      upd new with d5 ↦
        upd (upd (upd new with d8 ↦ to (d8 ◀ (d5 ◁∘ (upd new with d13 ↦ d13)) ; ᵛ())) with d18 ↦
             case 1ν (from (upd (upd new with d28 ↦
                     case 1ν (d28 ◁ (,)) of (d26, d27) ↦
                     d26 ◀
                       (case 1ν (from (upd (upd new with d21 ↦ d21 ◁ E 1↑^2 ◀ (d2 ◀ ᵛ())) with u22 ↦
                             u22 ; ᵛE 1∞ ())) of (s23, e24) ↦
                        case 1ν e24 of E 1∞ u25 ↦ u25 ; s23) ;
                     d27 ◀ d18) with u29 ↦
                  u29 ; ᵛE 1∞ ())) of (s30, e31) ↦
             case 1ν e31 of E 1∞ u32 ↦ u32 ; s30) with d136 ↦
          case 1ν d136 of (x137, x138) ↦
          to (case 1ν x137 of E 1↑^2 x145 ↦
           (case 1ν (from (upd x138 with u141 ↦ u141 ; ᵛE 1∞ ())) of (s142, e143) ↦
            case 1ν e143 of E 1∞ u144 ↦ u144 ; s142) ;
           upd new with d149 ↦
             d149 ◀
               (case 1ν (from (upd (upd new with d167 ↦
                        d167 ◁ Inr ◀
                          (case 1ν (from (upd (upd new with d162 ↦
                                   d162 ◁ Inr ◀
                                     (case 1ν (from (upd (upd new with d157 ↦
                                            d157 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d152 ↦
                                            d152 ◁ E 1↑^2 ◀ x145) with u153 ↦
                                            u153 ; ᵛE 1∞ ())) of (s154, e155) ↦
                                            case 1ν e155 of E 1∞ u156 ↦ u156 ; s154)) with u158 ↦
                                           u158 ; ᵛE 1∞ ())) of (s159, e160) ↦
                                      case 1ν e160 of E 1∞ u161 ↦ u161 ; s159)) with u163 ↦
                                u163 ; ᵛE 1∞ ())) of (s164, e165) ↦
                           case 1ν e165 of E 1∞ u166 ↦ u166 ; s164)) with u168 ↦
                     u168 ; ᵛE 1∞ ())) of (s169, e170) ↦
                case 1ν e170 of E 1∞ u171 ↦ u171 ; s169))
  typed: true
  type: 1 ⋉ (1 ⋉ (⌊1⌋1ν ⋉ (((1 ⊕ (1 ⊕ (!1↑^2 1 ⊕ 1))) ⋉ 1) ⋉ 1)))
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open UpdA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open ToA_Focus PatU_Focus FillLeaf_Focus2 FillComp_Focus2
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close FillComp_Unfocus2
    FillComp_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red ToA_Unfocus
    ToA_Red Ampar_Close UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 FillLeaf_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatP_Red ToA_Focus PatE_Red PatU_Focus PatP_Focus
    FromA_Focus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red PatU_Unfocus PatU_Red
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillR_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1
    FillR_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillL_Red
    FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    ToA_Unfocus ToA_Red Ampar_Close Ampar_Close Ampar_Close
  steps: 215
  end: '{}⟨() ❟ {19}⟨□19 ❟ {}⟨→19 ❟ {}⟨{}⟨Inr (Inr (Inl (E 1↑^2 ()))) ❟ ()⟩ ❟ ()⟩⟩⟩⟩'
- id: run-0041
  command: |-
    case 1ν (case 1ν (from (upd (upd new with d2 ↦
               d2 ◁∘
                 (ᵛλx5 1↑^2 ↦
                      (case 1ν (from (upd (upd new with d50 ↦
                                 d50 ◁ (λx9 1↑ ↦
                                   upd new with d10 ↦
                                     d10 ◀
                                       (case 1ν (from (upd (upd new with d45 ↦
                                            case 1ν (d45 ◁ (,)) of (d43, d44) ↦
                                            d43 ◀
                                            (upd new with d13 ↦
                                            d13 ◀
                                            to (case 1ν (from (upd (upd new with d38 ↦
                                            case 1ν (d38 ◁ (,)) of (d36, d37) ↦
                                            d36 ◀
                                            (case 1ν (from (upd (upd new with d26 ↦
                                            d26 ◁ E 1↑^2 ◀
                                            (upd x5 with d18 ↦
                                            case 1ν (from (upd (upd new with d21 ↦
                                            case 1ν (d21 ◁ (,)) of (d19, d20) ↦ d19 ◀ d18 ; d20 ◀ ᵛ()) with u22 ↦
                                            u22 ; ᵛE 1∞ ())) of (s23, e24) ↦
                                            case 1ν e24 of E 1∞ u25 ↦ u25 ; s23)) with u27 ↦
                                            u27 ; ᵛE 1∞ ())) of (s28, e29) ↦
                                            case 1ν e29 of E 1∞ u30 ↦ u30 ; s28) ;
                                            d37 ◀
                                            (case 1ν (from (upd (upd new with d31 ↦ d31 ◁ E 1↑ ◀ x9) with u32 ↦
                                            u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
                                            case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)) with u39 ↦
                                            u39 ; ᵛE 1∞ ())) of (s40, e41) ↦
                                            case 1ν e41 of E 1∞ u42 ↦ u42 ; s40)) ;
                                            d44 ◀ ᵛ()) with u46 ↦
                                            u46 ; ᵛE 1∞ ())) of (s47, e48) ↦
                                        case 1ν e48 of E 1∞ u49 ↦ u49 ; s47))) with u51 ↦
                              u51 ; ᵛE 1∞ ())) of (s52, e53) ↦
                         case 1ν e53 of E 1∞ u54 ↦ u54 ; s52)
                        ᵛ((), ()))
                   (upd new with d8 ↦ d8) ;
               (ᵛλx76 1ν ↦ case 1ν x76 of E 1ν x78 ↦ x78 ; ᵛ()) ((ᵛλx77 ων ↦ x77) (ᵛE 1ν ()))) with u84 ↦
            u84 ; ᵛE 1∞ ())) of (s85, e86) ↦
       case 1ν e86 of E 1∞ u87 ↦ u87 ; s85) of (x88, x89) ↦
    case 1ν (from (upd (upd new with d105 ↦
            case 1ν (d105 ◁ (,)) of (d103, d104) ↦
            d103 ◀ ᵛ((), ()) ;
            d104 ◀
              (case 1ν (from (upd (upd new with d98 ↦
                       d98 ◁ (λx90 ω∞ ↦
                         case 1ν (from (upd (upd new with d93 ↦
                                 case 1ν (d93 ◁ (,)) of (d91, d92) ↦ d91 ◀ x89 ; d92 ◀ x88) with u94 ↦
                              u94 ; ᵛE 1∞ ())) of (s95, e96) ↦
                         case 1ν e96 of E 1∞ u97 ↦ u97 ; s95)) with u99 ↦
                    u99 ; ᵛE 1∞ ())) of (s100, e101) ↦
               case 1ν e101 of E 1∞ u102 ↦ u102 ; s100)) with u106 ↦
         u106 ; ᵛE 1∞ ())) of (s107, e108) ↦
    case 1ν e108 of E 1∞ u109 ↦ u109 ; s107
  typed: true
  type: (1 ⊗ 1) ⊗ (1 ω∞⊸ 1 ⊗ (((!1↑^2 (1 ⋉ (⌊1⌋1ν ⊗ 1)) ⊗ !1↑ (1 ⊗ 1)) ⋉ 1) ⋉ 1))
  rules: |-
    PatP_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatU_Focus FillComp_Focus2 App_Focus1 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close App_Unfocus1 App_Red
    App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red App_Unfocus2 App_Red UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red
    PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Focus2 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus2 ToA_Focus PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 Ampar_Open PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red
    PatU_Unfocus PatU_Red FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    PatU_Unfocus PatU_Red FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red
    FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red ToA_Unfocus ToA_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close FillComp_Unfocus2 FillComp_Red PatU_Unfocus PatU_Red
    App_Focus1 App_Red App_Unfocus1 App_Red PatE_Red PatU_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red PatP_Unfocus
    PatP_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red
    PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red
  steps: 265
  end: |-
    ᵛ(((), ()),
      ᵛλx90 ω∞ ↦
        case 1ν (from (upd (upd new with d93 ↦
                case 1ν (d93 ◁ (,)) of (d91, d92) ↦
                d91 ◀ ᵛ() ; d92 ◀ {}⟨{}⟨(E 1↑^2 {27}⟨□27 ❟ (→27, ())⟩, E 1↑ ((), ())) ❟ ()⟩ ❟ ()⟩) with u94 ↦
             u94 ; ᵛE 1∞ ())) of (s95, e96) ↦
        case 1ν e96 of E 1∞ u97 ↦ u97 ; s95)
- id: run-0042
  command: |-
    case 1ν (from (upd (upd new with d7 ↦
            d7 ◁ Inr ◀
              (ᵛλx0 ων ↦
                   case 1ν (from (upd x0 with u3 ↦ u3 ; ᵛE 1∞ ())) of (s4, e5) ↦
                   case 1ν e5 of E 1∞ u6 ↦ u6 ; s4)
                (to ᵛ())) with u8 ↦
         u8 ; ᵛE 1∞ ())) of (s9, e10) ↦
    case 1ν e10 of E 1∞ u11 ↦ u11 ; s9
  typed: true
  type: 1 ⊕ 1
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillR_Red FillLeaf_Unfocus1 FillLeaf_Focus2 App_Focus1
    ToA_Red App_Unfocus1 App_Red PatP_Focus FromA_Focus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red
  steps: 39
  end: ᵛInr ()
- id: run-0043
  command: |-
    upd (upd (upd new with d2 ↦
            d2 ◁∘
              (upd new with d25 ↦
                 d25 ◀
                   (upd (upd new with d7 ↦
                         upd new with d10 ↦
                           case 1ν (from (upd (upd new with d20 ↦
                                   case 1ν (d20 ◁ (,)) of (d18, d19) ↦
                                   d18 ◀
                                     (case 1ν (from (upd (upd new with d13 ↦ d13 ◁ E 1↑ ◀ d7) with u14 ↦
                                           u14 ; ᵛE 1∞ ())) of (s15, e16) ↦
                                      case 1ν e16 of E 1∞ u17 ↦ u17 ; s15) ;
                                   d19 ◀ (d10 ◁ Inl)) with u21 ↦
                                u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
                           case 1ν e23 of E 1∞ u24 ↦ u24 ; s22) with d30 ↦
                      d30) ;
                 ᵛ()) ;
            upd (upd new with d37 ↦
                 case 1ν (from (upd (upd new with d53 ↦
                         d53 ◁ E 1ν ◀
                           (d37 ◀
                             (ᵛλx40 1↑ ↦
                                case 1ν (from (upd (upd new with d48 ↦
                                        d48 ◁ E 1ν ◀
                                          (case 1ν (from (upd (upd new with d43 ↦
                                            d43 ◁ E 1↑ ◀ (x40 ; ᵛ())) with u44 ↦
                                            u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
                                           case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)) with u49 ↦
                                     u49 ; ᵛE 1∞ ())) of (s50, e51) ↦
                                case 1ν e51 of E 1∞ u52 ↦ u52 ; s50))) with u54 ↦
                      u54 ; ᵛE 1∞ ())) of (s55, e56) ↦
                 case 1ν e56 of E 1∞ u57 ↦ u57 ; s55) with d60 ↦
              case 1ν d60 of E 1ν x61 ↦ x61 ; ᵛ()) with d67 ↦
         (case 1ν (from (upd (upd new with d80 ↦
                    d80 ◁ (λx74 ω∞ ↦
                      case 1ν ((case 1ν (from (upd d67 with u70 ↦ u70 ; ᵛE 1∞ ())) of (s71, e72) ↦
                           case 1ν e72 of E 1∞ u73 ↦ u73 ; s71)
                          ᵛ()) of E 1ν x78 ↦
                      x78)) with u81 ↦
                 u81 ; ᵛE 1∞ ())) of (s82, e83) ↦
            case 1ν e83 of E 1∞ u84 ↦ u84 ; s82)
           (upd new with d75 ↦ d75)) with d87 ↦
      d87
  typed: true
  type: (1 ⋉ ((1 ⊕ 1) ⋉ (!1↑ ⌊1⌋1ν ⊗ ⌊1⌋1ν))) ⋉ !1↑ 1
  rules: |-
    UpdA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatU_Focus FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatU_Focus FillLeaf_Focus2 UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    PatU_Unfocus PatU_Red FillLeaf_Focus2 FillL_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close
    Ampar_Close UpdA_Unfocus Ampar_Open Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red
    PatU_Unfocus PatU_Red Ampar_Close FillComp_Unfocus2 FillComp_Red PatU_Unfocus
    PatU_Red UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 FillLeaf_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open PatE_Red PatU_Red
    Ampar_Close Ampar_Close UpdA_Unfocus Ampar_Open App_Focus1 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close App_Unfocus1 App_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red App_Unfocus2 App_Red PatE_Focus App_Focus2 PatP_Focus
    FromA_Focus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red PatE_Unfocus PatE_Red Ampar_Close UpdA_Unfocus Ampar_Open
    Ampar_Close
  steps: 229
  end: '{}⟨{15}⟨□15 ❟ {16}⟨Inl □16 ❟ (E 1↑ →15, →16)⟩⟩ ❟ E 1↑ ()⟩'
- id: run-0044
  command: |-
    (case 1ν (from (upd (upd new with d2 ↦
             (case 1ν (from (upd (upd new with d11 ↦ d11 ◁ (λx3 1ν ↦ x3 ; d2 ◁ () ; ᵛ())) with u12 ↦
                     u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
                case 1ν e14 of E 1∞ u15 ↦ u15 ; s13)
               ((ᵛλx4 ω↑ ↦ ᵛ()) (to ᵛ()))) with u18 ↦
          u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
     case 1ν e20 of E 1∞ u21 ↦ u21 ; s19) ;
    ᵛE ω∞ ()
  typed: true
  type: '!ω∞ 1'
  rules: |-
    PatU_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open App_Focus1 App_Focus1 ToA_Red App_Unfocus1
    App_Red App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red
    PatU_Red PatU_Focus FillU_Red PatU_Unfocus PatU_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red PatU_Unfocus PatU_Red
  steps: 54
  end: ᵛE ω∞ ()
- id: run-0045
  command: |-
    upd (upd new with d2 ↦
         case 1ν (from (upd (upd new with d61 ↦
                 case 1ν (d61 ◁ (,)) of (d59, d60) ↦
                 d59 ◀ ᵛ() ;
                 d60 ◀
                   (case 1ν (from (upd (upd (upd new with d5 ↦
                               case 1ν (d5 ◁∘
                                   (case 1ν (from (upd (upd new with d32 ↦
                                            d32 ◁ (λx10 1ν ↦
                                            case 1ν x10 of E 1↑ x13 ↦
                                            case 1ν (d2 ◁ Inr ◁ (,)) of (x15, x16) ↦
                                            x16 ◀ ᵛ() ;
                                            x15 ◁∘ (x13 ; upd new with d21 ↦ d21) ◀ ᵛ() ; new)) with u33 ↦
                                           u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
                                      case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)
                                     (ᵛE 1↑ ()) ◁∘
                                   (upd new with d39 ↦
                                      case 1ν (from (upd (upd new with d40 ↦ d40 ◁ E 1ν ◀ d39) with u41 ↦
                                           u41 ; ᵛE 1∞ ())) of (s42, e43) ↦
                                      case 1ν e43 of E 1∞ u44 ↦ u44 ; s42)) of E 1ν x45 ↦
                               x45) with d49 ↦
                            d49 ◁ (λx52 ω↑ ↦ ᵛ((), ()))) with u55 ↦
                         u55 ; ᵛE 1∞ ())) of (s56, e57) ↦
                    case 1ν e57 of E 1∞ u58 ↦ u58 ; s56)) with u62 ↦
              u62 ; ᵛE 1∞ ())) of (s63, e64) ↦
         case 1ν e64 of E 1∞ u65 ↦ u65 ; s63) with d68 ↦
      case 1ν d68 of (x69, x70) ↦ case 1ν (x70 (ᵛE 1ν ())) of (x115, x116) ↦ x69 ; x115 ; x116
  typed: true
  type: (1 ⊕ (1 ⊗ 1)) ⋉ 1
  rules: |-
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red
    PatU_Unfocus PatU_Red FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatE_Focus
    FillComp_Focus1 FillComp_Focus2 App_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red
    PatE_Red PatP_Focus FillP_Focus FillR_Red FillP_Unfocus FillP_Red
    PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red
    PatU_Focus FillLeaf_Focus1 FillComp_Focus2 PatU_Red UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open Ampar_Close FillComp_Unfocus2 FillComp_Red FillLeaf_Unfocus1
    FillLeaf_Red PatU_Unfocus PatU_Red NewA_Red FillComp_Unfocus2 FillComp_Red
    FillComp_Unfocus1 FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close FillComp_Unfocus2
    FillComp_Red PatE_Unfocus PatE_Red Ampar_Close UpdA_Unfocus Ampar_Open
    FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open PatP_Red PatP_Focus
    App_Red PatP_Unfocus PatP_Red PatU_Red PatU_Red Ampar_Close
  steps: 156
  end: '{}⟨Inr ((), ()) ❟ ()⟩'
- id: run-0046
  command: |-
    case 1ν (from (upd (upd new with d74 ↦
            d74 ◁ E 1ν ◀
              (case 1ν (from (upd (upd new with d69 ↦
                       d69 ◁ Inr ◀
                         (case 1ν (from (upd (upd new with d64 ↦
                                  d64 ◁ E 1ν ◀
                                    (case 1ν (case 1ν (from (upd (upd new with d2 ↦
                                            (case 1ν (from (upd (upd new with d43 ↦
                                            d43 ◁ (λx24 ων ↦
                                            case 1ν x24 of (x27, x28) ↦
                                            x27 ;
                                            x28 ;
                                            (case 1ν (from (upd (upd new with d5 ↦
                                            (case 1ν (from (upd (upd new with d8 ↦
                                            d8 ◁ (λx11 1↑ ↦ d5 ◀ x11)) with u16 ↦
                                            u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                                            case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
                                            ᵛ() ;
                                            ᵛ()) with u37 ↦
                                            u37 ; ᵛE 1∞ ())) of (s38, e39) ↦
                                            case 1ν e39 of E 1∞ u40 ↦ u40 ; s38) ;
                                            d2 ◁ E ω↑ ◁ ())) with u44 ↦
                                            u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
                                            case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)
                                            ᵛ((), ())) with u50 ↦
                                            u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
                                        case 1ν e52 of E 1∞ u53 ↦ u53 ; s51) of E ω↑ x54 ↦
                                     upd new with d58 ↦ d58 ◀ ᵛ())) with u65 ↦
                               u65 ; ᵛE 1∞ ())) of (s66, e67) ↦
                          case 1ν e67 of E 1∞ u68 ↦ u68 ; s66)) with u70 ↦
                    u70 ; ᵛE 1∞ ())) of (s71, e72) ↦
               case 1ν e72 of E 1∞ u73 ↦ u73 ; s71)) with u75 ↦
         u75 ; ᵛE 1∞ ())) of (s76, e77) ↦
    case 1ν e77 of E 1∞ u78 ↦ u78 ; s76
  typed: true
  type: '!1ν (1 ⊕ !1ν (1 ⋉ 1))'
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillR_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1
    FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatE_Focus PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open App_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red App_Unfocus2 App_Red PatP_Red PatU_Red PatU_Red
    PatU_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatU_Focus App_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2
    App_Red FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red PatU_Unfocus PatU_Red FillU_Focus
    FillE_Red FillU_Unfocus FillU_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red PatE_Unfocus PatE_Red UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Red Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red
  steps: 175
  end: ᵛE 1ν (Inr (E 1ν {}⟨() ❟ ()⟩))
- id: run-0047
  command: |-
    (ᵛλx2659 1↑ ↦
         case 1ν (from (upd (upd new with d2869 ↦
                 d2869 ◁ E 1↑ ◀
                   (case 1ν (from (upd (upd new with d2864 ↦
                              d2864 ◁ (λx2717 1↑^2 ↦
                                case 1ν x2659 of (x2763, x2764) ↦
                                x2764 ;
                                case 1ν (from (upd (upd new with d2767 ↦
                                        (case 1ν (from (upd (upd new with d2851 ↦
                                            d2851 ◁ (λx2768 1ν ↦
                                            x2768 ;
                                            d2767 ◁∘
                                            (x2763 ;
                                            to (case 1ν (from (upd (upd new with d2844 ↦
                                            d2844 ◁ Inr ◀
                                            (case 1ν (from (upd (upd new with d2839 ↦
                                            d2839 ◁ Inr ◀
                                            (case 1ν (from (upd (upd new with d2834 ↦
                                            d2834 ◁ E 1↑^2 ◀ x2717) with u2835 ↦
                                            u2835 ; ᵛE 1∞ ())) of (s2836, e2837) ↦
                                            case 1ν e2837 of E 1∞ u2838 ↦ u2838 ; s2836)) with u2840 ↦
                                            u2840 ; ᵛE 1∞ ())) of (s2841, e2842) ↦
                                            case 1ν e2842 of E 1∞ u2843 ↦ u2843 ; s2841)) with u2845 ↦
                                            u2845 ; ᵛE 1∞ ())) of (s2846, e2847) ↦
                                            case 1ν e2847 of E 1∞ u2848 ↦ u2848 ; s2846)) ;
                                            ᵛ())) with u2852 ↦
                                            u2852 ; ᵛE 1∞ ())) of (s2853, e2854) ↦
                                           case 1ν e2854 of E 1∞ u2855 ↦ u2855 ; s2853)
                                          ᵛ()) with u2858 ↦
                                     u2858 ; ᵛE 1∞ ())) of (s2859, e2860) ↦
                                case 1ν e2860 of E 1∞ u2861 ↦ u2861 ; s2859)) with u2865 ↦
                           u2865 ; ᵛE 1∞ ())) of (s2866, e2867) ↦
                      case 1ν e2867 of E 1∞ u2868 ↦ u2868 ; s2866)
                     ((ᵛλx2718 1ν ↦
                          case 1ν x2718 of E 1↑^2 x2726 ↦
                          upd new with d2728 ↦
                            d2728 ◀ ᵛ() ;
                            case 1ν (from (upd (upd new with d2758 ↦
                                    case 1ν (d2758 ◁ (,)) of (d2756, d2757) ↦
                                    d2756 ◀ ᵛ() ;
                                    d2757 ◀
                                      (case 1ν (from (upd (upd new with d2751 ↦
                                            d2751 ◁ (λx2733 1ν ↦
                                            x2733 ;
                                            case 1ν (from (upd (upd new with d2746 ↦
                                            d2746 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d2741 ↦
                                            d2741 ◁ Inr ◀
                                            (case 1ν (from (upd (upd new with d2736 ↦
                                            d2736 ◁ E 1↑^3 ◀ x2726) with u2737 ↦
                                            u2737 ; ᵛE 1∞ ())) of (s2738, e2739) ↦
                                            case 1ν e2739 of E 1∞ u2740 ↦ u2740 ; s2738)) with u2742 ↦
                                            u2742 ; ᵛE 1∞ ())) of (s2743, e2744) ↦
                                            case 1ν e2744 of E 1∞ u2745 ↦ u2745 ; s2743)) with u2747 ↦
                                            u2747 ; ᵛE 1∞ ())) of (s2748, e2749) ↦
                                            case 1ν e2749 of E 1∞ u2750 ↦ u2750 ; s2748)) with u2752 ↦
                                            u2752 ; ᵛE 1∞ ())) of (s2753, e2754) ↦
                                       case 1ν e2754 of E 1∞ u2755 ↦ u2755 ; s2753)) with u2759 ↦
                                 u2759 ; ᵛE 1∞ ())) of (s2760, e2761) ↦
                            case 1ν e2761 of E 1∞ u2762 ↦ u2762 ; s2760)
                       ((ᵛλx2719 1↑^2 ↦
                            case 1ν (from (upd (upd new with d2721 ↦ d2721 ◁ E 1↑^2 ◀ x2719) with u2722 ↦
                                 u2722 ; ᵛE 1∞ ())) of (s2723, e2724) ↦
                            case 1ν e2724 of E 1∞ u2725 ↦ u2725 ; s2723)
                         (upd new with d2720 ↦ d2720)))) with u2870 ↦
              u2870 ; ᵛE 1∞ ())) of (s2871, e2872) ↦
         case 1ν e2872 of E 1∞ u2873 ↦ u2873 ; s2871)
      ((case 1ν (from (upd (upd new with d2698 ↦ d2698 ◀ ᵛ()) with u2709 ↦ u2709 ; ᵛE 1∞ ())) of (s2710, e2711) ↦
        case 1ν e2711 of E 1∞ u2712 ↦ u2712 ; s2710) ;
       case 1ν (case 1ν (from (upd (upd new with d2662 ↦
                  (case 1ν (from (upd (upd new with d2691 ↦
                             d2691 ◁ (λx2665 1ν ↦
                               d2662 ◁ E 1ν ◀ ᵛ((), ()) ;
                               case 1ν (from (upd x2665 with u2687 ↦ u2687 ; ᵛE 1∞ ())) of (s2688, e2689) ↦
                               case 1ν e2689 of E 1∞ u2690 ↦ u2690 ; s2688)) with u2692 ↦
                          u2692 ; ᵛE 1∞ ())) of (s2693, e2694) ↦
                     case 1ν e2694 of E 1∞ u2695 ↦ u2695 ; s2693)
                    ((ᵛλx2666 1ν ↦
                         to (case 1ν (from (upd (upd x2666 with d2670 ↦ d2670 ◀ ᵛ() ; ᵛ()) with u2677 ↦
                               u2677 ; ᵛE 1∞ ())) of (s2678, e2679) ↦
                          case 1ν e2679 of E 1∞ u2680 ↦ u2680 ; s2678))
                      (upd new with d2667 ↦ d2667))) with u2703 ↦
               u2703 ; ᵛE 1∞ ())) of (s2704, e2705) ↦
          case 1ν e2705 of E 1∞ u2706 ↦ u2706 ; s2704) of E 1ν x2715 ↦
       x2715)
  typed: true
  type: '!1↑ (1 ⊕ (1 ⊕ !1↑^2 (1 ⋉ (1 ⊗ (1 1ν⊸ !1ν (1 ⊕ !1↑^3 (1 ⋉ ⌊1⌋1ν)))))))'
  rules: |-
    App_Focus1 PatU_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red PatU_Unfocus PatU_Red PatE_Focus
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open App_Focus1 App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open Ampar_Close App_Unfocus1 App_Red ToA_Focus PatP_Focus
    FromA_Focus UpdA_Focus Ampar_Open PatU_Focus FillLeaf_Red PatU_Unfocus
    PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    ToA_Unfocus ToA_Red App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2
    App_Red PatU_Focus FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red
    PatU_Unfocus PatU_Red PatP_Focus FromA_Focus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    PatE_Unfocus PatE_Red App_Unfocus1 App_Red PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1
    FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 App_Focus1 App_Focus1 App_Focus1
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close App_Unfocus1
    App_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus1
    App_Red PatE_Red UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus
    PatU_Red FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close App_Unfocus1
    App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red App_Unfocus2 App_Red PatP_Red PatU_Red
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red PatU_Red
    PatU_Focus FillComp_Focus2 PatU_Red ToA_Focus PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1
    FillR_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillR_Red
    FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red ToA_Unfocus ToA_Red FillComp_Unfocus2 FillComp_Red
    PatU_Unfocus PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red
  steps: 380
  end: |-
    ᵛE 1↑ (Inr (Inr (E 1↑^2 {}⟨() ❟
      ((),
          ᵛλx2733 1ν ↦
            x2733 ;
            case 1ν (from (upd (upd new with d2746 ↦
                    d2746 ◁ E 1ν ◀
                      (case 1ν (from (upd (upd new with d2741 ↦
                               d2741 ◁ Inr ◀
                                 (case 1ν (from (upd (upd new with d2736 ↦
                                          d2736 ◁ E 1↑^3 ◀ {7}⟨□7 ❟ →7⟩) with u2737 ↦
                                       u2737 ; ᵛE 1∞ ())) of (s2738, e2739) ↦
                                  case 1ν e2739 of E 1∞ u2740 ↦ u2740 ; s2738)) with u2742 ↦
                            u2742 ; ᵛE 1∞ ())) of (s2743, e2744) ↦
                       case 1ν e2744 of E 1∞ u2745 ↦ u2745 ; s2743)) with u2747 ↦
                 u2747 ; ᵛE 1∞ ())) of (s2748, e2749) ↦
            case 1ν e2749 of E 1∞ u2750 ↦ u2750 ; s2748)⟩)))
- id: run-0048
  command: |-
    upd new with d905 ↦
      d905 ◀
        (case 1ν (from (upd (upd new with d910 ↦
                 d910 ◁ Inl ◀ (ᵛλx908 1ν ↦ x908) (upd new with d909 ↦ d909)) with u911 ↦
              u911 ; ᵛE 1∞ ())) of (s912, e913) ↦
         case 1ν e913 of E 1∞ u914 ↦ u914 ; s912) ;
      (case 1ν (from (upd (upd new with d919 ↦ d919 ◀ ᵛ()) with u924 ↦ u924 ; ᵛE 1∞ ())) of (s925, e926) ↦
       case 1ν e926 of E 1∞ u927 ↦ u927 ; s925) ;
      ᵛ()
  typed: true
  type: ((1 ⋉ ⌊1⌋1ν) ⊕ 1) ⋉ 1
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus FillLeaf_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillL_Red FillLeaf_Unfocus1 FillLeaf_Focus2 App_Focus1
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close App_Unfocus1
    App_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red
    PatU_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red PatU_Unfocus PatU_Red Ampar_Close
  steps: 65
  end: '{}⟨Inl {9}⟨□9 ❟ →9⟩ ❟ ()⟩'
- id: run-0049
  command: |-
    upd (upd (upd new with d2 ↦
            case 1ν (from (upd (upd new with d33 ↦
                    d33 ◁ E 1ν ◀
                      (case 1ν (from (upd (upd new with d28 ↦
                                 d28 ◁ (λx3 1∞ ↦
                                   d2 ◀ (upd new with d19 ↦ d19) ;
                                   case 1ν (from (upd x3 with u22 ↦ u22 ; ᵛE 1∞ ())) of (s23, e24) ↦
                                   case 1ν e24 of E 1∞ u25 ↦ u25 ; s23)) with u29 ↦
                              u29 ; ᵛE 1∞ ())) of (s30, e31) ↦
                         case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
                        ((ᵛλx4 1ν ↦
                             upd new with d12 ↦
                               d12 ◀
                                 (case 1ν (from (upd x4 with u8 ↦ u8 ; ᵛE 1∞ ())) of (s9, e10) ↦
                                  case 1ν e10 of E 1∞ u11 ↦ u11 ; s9))
                          ((ᵛλx5 1ν ↦ x5) (to ᵛ())))) with u34 ↦
                 u34 ; ᵛE 1∞ ())) of (s35, e36) ↦
            case 1ν e36 of E 1∞ u37 ↦ u37 ; s35) with d40 ↦
         case 1ν (from (upd (upd new with d46 ↦ d46 ◁ (λx41 1ν ↦ x41 ; case 1ν d40 of E 1ν x44 ↦ x44)) with u47 ↦
              u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
         case 1ν e49 of E 1∞ u50 ↦ u50 ; s48) with d53 ↦
      d53 ᵛ()
  typed: true
  type: (1 ⋉ ⌊1⌋1ν) ⋉ 1
  rules: |-
    UpdA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 App_Focus1
    App_Focus1 App_Focus1 ToA_Red App_Unfocus1 App_Red App_Unfocus1
    App_Red UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus2
    PatP_Focus FromA_Focus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2
    App_Red PatU_Focus FillLeaf_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red
    PatP_Focus FromA_Focus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close UpdA_Unfocus
    Ampar_Open App_Red PatU_Red PatE_Red Ampar_Close
  steps: 131
  end: '{}⟨{9}⟨□9 ❟ →9⟩ ❟ ()⟩'
- id: run-0050
  command: |-
    case 1ν (from (upd (upd new with d8 ↦ d8 ◁ Inl ◀ (ᵛλx0 1∞ ↦ x0 ; upd new with d5 ↦ d5 ◀ ᵛ())) with u9 ↦
         u9 ; ᵛE 1∞ ())) of (s10, e11) ↦
    case 1ν e11 of E 1∞ u12 ↦ u12 ; s10
  typed: true
  type: (1 1∞⊸ 1 ⋉ 1) ⊕ 1
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillL_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 22
  end: ᵛInl (ᵛλx0 1∞ ↦ x0 ; upd new with d5 ↦ d5 ◀ ᵛ())
- id: run-0051
  command: |-
    upd new with d27 ↦
      upd new with d28 ↦
        case 1ν (d28 ◁∘
            (upd new with d33 ↦
               case 1ν (from (upd (upd new with d46 ↦
                       case 1ν (d46 ◁ (,)) of (d44, d45) ↦
                       d44 ◀
                         (case 1ν (from (upd (upd new with d34 ↦ d34 ◁ E 1ν ◀ d33) with u35 ↦
                               u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                          case 1ν e37 of E 1∞ u38 ↦ u38 ; s36) ;
                       d45 ◀
                         (case 1ν (from (upd (upd new with d39 ↦
                                  d39 ◁ E 1↑ ◀ (d27 ◀ (upd new with d2 ↦ d2))) with u40 ↦
                               u40 ; ᵛE 1∞ ())) of (s41, e42) ↦
                          case 1ν e42 of E 1∞ u43 ↦ u43 ; s41)) with u47 ↦
                    u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
               case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)) of (x51, x52) ↦
        case 1ν x51 of E 1ν x53 ↦
        case 1ν x52 of E 1↑ x55 ↦
        x53 ◁ () ;
        case 1ν (from (upd (upd new with d120 ↦
                d120 ◁ (λx61 1ν ↦
                  x61 ;
                  case 1ν (from (upd (upd new with d115 ↦
                          case 1ν (d115 ◁ (,)) of (d113, d114) ↦
                          d113 ◀
                            (case 1ν (from (upd (upd new with d77 ↦
                                     d77 ◁ (λx64 1ν ↦
                                       upd new with d65 ↦
                                         d65 ◀
                                           (x64 ;
                                            case 1ν (from (upd (upd new with d70 ↦
                                            d70 ◁ E 1↑^2 ◀
                                            (upd (upd (upd new with d5 ↦ to (d5 ◀ ᵛ() ; ᵛ())) with d12 ↦
                                            upd new with d13 ↦
                                            d13 ◀
                                            (case 1ν (from (upd d12 with u18 ↦ u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
                                            case 1ν e20 of E 1∞ u21 ↦ u21 ; s19) ;
                                            ᵛ()) with d26 ↦
                                            d26)) with u71 ↦
                                            u71 ; ᵛE 1∞ ())) of (s72, e73) ↦
                                            case 1ν e73 of E 1∞ u74 ↦ u74 ; s72) ;
                                         ᵛ())) with u78 ↦
                                  u78 ; ᵛE 1∞ ())) of (s79, e80) ↦
                             case 1ν e80 of E 1∞ u81 ↦ u81 ; s79) ;
                          d114 ◀
                            (upd new with d82 ↦
                               case 1ν (from (upd (upd new with d108 ↦
                                       case 1ν (d108 ◁ (,)) of (d106, d107) ↦
                                       d106 ◀ d82 ;
                                       d107 ◀
                                         (case 1ν (from (upd (upd new with d101 ↦
                                            d101 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d96 ↦
                                            d96 ◁ (λx83 1ν ↦
                                            x83 ;
                                            upd new with d86 ↦
                                            d86 ◁∘
                                            to (to (case 1ν (from (upd (upd new with d91 ↦
                                            d91 ◁ E 1↑^2 ◀ (x55 ; ᵛ())) with u92 ↦
                                            u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
                                            case 1ν e94 of E 1∞ u95 ↦ u95 ; s93)))) with u97 ↦
                                            u97 ; ᵛE 1∞ ())) of (s98, e99) ↦
                                            case 1ν e99 of E 1∞ u100 ↦ u100 ; s98)) with u102 ↦
                                            u102 ; ᵛE 1∞ ())) of (s103, e104) ↦
                                          case 1ν e104 of E 1∞ u105 ↦ u105 ; s103)) with u109 ↦
                                    u109 ; ᵛE 1∞ ())) of (s110, e111) ↦
                               case 1ν e111 of E 1∞ u112 ↦ u112 ; s110)) with u116 ↦
                       u116 ; ᵛE 1∞ ())) of (s117, e118) ↦
                  case 1ν e118 of E 1∞ u119 ↦ u119 ; s117)) with u121 ↦
             u121 ; ᵛE 1∞ ())) of (s122, e123) ↦
        case 1ν e123 of E 1∞ u124 ↦ u124 ; s122
  typed: true
  type: |-
    (1 ⋉ ⌊1⌋1ν) ⋉
      (1 ⋉ (1 1ν⊸ (1 1ν⊸ !1↑^2 (1 ⋉ (1 ⋉ 1)) ⋉ 1) ⊗ (1 ⋉ (⌊1⌋1ν ⊗ !1ν (1 1ν⊸ (!1↑^2 1 ⋉ 1) ⋉ 1)))))
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus FillComp_Focus2 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus
    PatP_Red PatU_Focus FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red
    FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 FillLeaf_Focus2
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close FillLeaf_Unfocus2
    FillLeaf_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red Ampar_Close FillComp_Unfocus2 FillComp_Red
    PatP_Unfocus PatP_Red PatE_Red PatE_Red PatU_Focus FillU_Red
    PatU_Unfocus PatU_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red Ampar_Close Ampar_Close
  steps: 131
  end: |-
    {}⟨{18}⟨□18 ❟ →18⟩ ❟
      {}⟨() ❟
          ᵛλx61 1ν ↦
              x61 ;
              case 1ν (from (upd (upd new with d115 ↦
                      case 1ν (d115 ◁ (,)) of (d113, d114) ↦
                      d113 ◀
                        (case 1ν (from (upd (upd new with d77 ↦
                                 d77 ◁ (λx64 1ν ↦
                                   upd new with d65 ↦
                                     d65 ◀
                                       (x64 ;
                                        case 1ν (from (upd (upd new with d70 ↦
                                            d70 ◁ E 1↑^2 ◀
                                            (upd (upd (upd new with d5 ↦ to (d5 ◀ ᵛ() ; ᵛ())) with d12 ↦
                                            upd new with d13 ↦
                                            d13 ◀
                                            (case 1ν (from (upd d12 with u18 ↦ u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
                                            case 1ν e20 of E 1∞ u21 ↦ u21 ; s19) ;
                                            ᵛ()) with d26 ↦
                                            d26)) with u71 ↦
                                            u71 ; ᵛE 1∞ ())) of (s72, e73) ↦
                                        case 1ν e73 of E 1∞ u74 ↦ u74 ; s72) ;
                                     ᵛ())) with u78 ↦
                              u78 ; ᵛE 1∞ ())) of (s79, e80) ↦
                         case 1ν e80 of E 1∞ u81 ↦ u81 ; s79) ;
                      d114 ◀
                        (upd new with d82 ↦
                           case 1ν (from (upd (upd new with d108 ↦
                                   case 1ν (d108 ◁ (,)) of (d106, d107) ↦
                                   d106 ◀ d82 ;
                                   d107 ◀
                                     (case 1ν (from (upd (upd new with d101 ↦
                                            d101 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d96 ↦
                                            d96 ◁ (λx83 1ν ↦
                                            x83 ;
                                            upd new with d86 ↦
                                            d86 ◁∘
                                            to (to (case 1ν (from (upd (upd new with d91 ↦
                                            d91 ◁ E 1↑^2 ◀ (ᵛ() ; ᵛ())) with u92 ↦
                                            u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
                                            case 1ν e94 of E 1∞ u95 ↦ u95 ; s93)))) with u97 ↦
                                            u97 ; ᵛE 1∞ ())) of (s98, e99) ↦
                                            case 1ν e99 of E 1∞ u100 ↦ u100 ; s98)) with u102 ↦
                                           u102 ; ᵛE 1∞ ())) of (s103, e104) ↦
                                      case 1ν e104 of E 1∞ u105 ↦ u105 ; s103)) with u109 ↦
                                u109 ; ᵛE 1∞ ())) of (s110, e111) ↦
                           case 1ν e111 of E 1∞ u112 ↦ u112 ; s110)) with u116 ↦
                   u116 ; ᵛE 1∞ ())) of (s117, e118) ↦
              case 1ν e118 of E 1∞ u119 ↦ u119 ; s117⟩⟩
- id: run-0052
  command: |-
    case 1ν (from (upd (upd new with d179 ↦
            d179 ◁ E ω↑ ◀
              (ᵛλx0 1ν ↦
                   upd (upd x0 with d144 ↦
                        upd (upd new with d147 ↦
                             case 1ν (from (upd (upd new with d153 ↦
                                     d153 ◁ E 1ν ◀ (upd new with d150 ↦ d150 ◀ d147)) with u154 ↦
                                  u154 ; ᵛE 1∞ ())) of (s155, e156) ↦
                             case 1ν e156 of E 1∞ u157 ↦ u157 ; s155) with d160 ↦
                          case 1ν (from (upd (upd new with d168 ↦
                                  case 1ν (d168 ◁ (,)) of (d166, d167) ↦
                                  d166 ◀
                                    (case 1ν (from (upd (upd new with d161 ↦ d161 ◁ E 1↑ ◀ d144) with u162 ↦
                                          u162 ; ᵛE 1∞ ())) of (s163, e164) ↦
                                     case 1ν e164 of E 1∞ u165 ↦ u165 ; s163) ;
                                  d167 ◀ d160) with u169 ↦
                               u169 ; ᵛE 1∞ ())) of (s170, e171) ↦
                          case 1ν e171 of E 1∞ u172 ↦ u172 ; s170) with d175 ↦
                     upd d175 with d178 ↦ d178)
                ((ᵛλx141 1ν ↦ x141)
                  (case 1ν (from (upd (upd new with d3 ↦
                           (case 1ν (from (upd (upd new with d130 ↦
                                      d130 ◁ (λx4 1↑ ↦
                                        case 1ν (case 1ν (from (upd (upd new with d97 ↦
                                            d97 ◁∘
                                            (upd new with d106 ↦
                                            d106 ◀
                                            (case 1ν (from (upd (upd new with d109 ↦ d109 ◁ E 1↑ ◀ x4) with u110 ↦
                                            u110 ; ᵛE 1∞ ())) of (s111, e112) ↦
                                            case 1ν e112 of E 1∞ u113 ↦ u113 ; s111) ;
                                            ᵛ())) with u118 ↦
                                            u118 ; ᵛE 1∞ ())) of (s119, e120) ↦
                                           case 1ν e120 of E 1∞ u121 ↦ u121 ; s119) of E 1↑ x122 ↦
                                        d3 ◀ x122 ; ᵛ())) with u131 ↦
                                   u131 ; ᵛE 1∞ ())) of (s132, e133) ↦
                              case 1ν e133 of E 1∞ u134 ↦ u134 ; s132)
                             (upd (upd new with d7 ↦
                                   upd new with d8 ↦
                                     case 1ν (from (upd (upd new with d73 ↦
                                            d73 ◁ (λx11 1ν ↦
                                            case 1ν (from (upd (upd new with d68 ↦
                                            case 1ν (d68 ◁ (,)) of (d66, d67) ↦
                                            d66 ◀
                                            (d8 ◁ Inr ◀
                                            (d7 ◁ (λx16 1↑ ↦
                                            to (case 1ν (from (upd (upd new with d59 ↦
                                            d59 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d54 ↦
                                            d54 ◁ Inr ◀
                                            (case 1ν (from (upd (upd new with d49 ↦
                                            d49 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d44 ↦
                                            case 1ν (d44 ◁ (,)) of (d42, d43) ↦
                                            d42 ◀ ᵛ() ;
                                            d43 ◀
                                            (case 1ν (from (upd (upd new with d37 ↦
                                            d37 ◁ Inl ◀
                                            (upd new with d17 ↦
                                            case 1ν (from (upd (upd new with d32 ↦
                                            case 1ν (d32 ◁ (,)) of (d30, d31) ↦
                                            d30 ◀
                                            (d17 ◀
                                            (upd new with d20 ↦
                                            d20 ◀
                                            to (case 1ν (from (upd (upd new with d25 ↦
                                            d25 ◁ E 1↑ ◀ (x16 ; ᵛ())) with u26 ↦
                                            u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                                            case 1ν e28 of E 1∞ u29 ↦ u29 ; s27))) ;
                                            d31 ◀ ᵛ()) with u33 ↦
                                            u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
                                            case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)) with u38 ↦
                                            u38 ; ᵛE 1∞ ())) of (s39, e40) ↦
                                            case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)) with u45 ↦
                                            u45 ; ᵛE 1∞ ())) of (s46, e47) ↦
                                            case 1ν e47 of E 1∞ u48 ↦ u48 ; s46)) with u50 ↦
                                            u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
                                            case 1ν e52 of E 1∞ u53 ↦ u53 ; s51)) with u55 ↦
                                            u55 ; ᵛE 1∞ ())) of (s56, e57) ↦
                                            case 1ν e57 of E 1∞ u58 ↦ u58 ; s56)) with u60 ↦
                                            u60 ; ᵛE 1∞ ())) of (s61, e62) ↦
                                            case 1ν e62 of E 1∞ u63 ↦ u63 ; s61))) ;
                                            x11) ;
                                            d67 ◀ ᵛ()) with u69 ↦
                                            u69 ; ᵛE 1∞ ())) of (s70, e71) ↦
                                            case 1ν e71 of E 1∞ u72 ↦ u72 ; s70)) with u74 ↦
                                          u74 ; ᵛE 1∞ ())) of (s75, e76) ↦
                                     case 1ν e76 of E 1∞ u77 ↦ u77 ; s75) with d80 ↦
                                d80)) with u137 ↦
                        u137 ; ᵛE 1∞ ())) of (s138, e139) ↦
                   case 1ν e139 of E 1∞ u140 ↦ u140 ; s138))) with u180 ↦
         u180 ; ᵛE 1∞ ())) of (s181, e182) ↦
    case 1ν e182 of E 1∞ u183 ↦ u183 ; s181
  typed: true
  type: |-
    !ω↑ ((1 1↑⊸ !1ν (1 ⊕ ((1 ⊗ ((((!1↑ 1 ⋉ 1) ⋉ 1) ⋉ (1 ⊗ 1)) ⊕ 1)) ⊕ 1)) ⋉ 1) ⋉
      (1 ⋉ (!1↑ ((1 ⊕ 1) ⋉ (1 1ν⊸ 1 ⊗ 1)) ⊗ !1ν (⌊1⌋1ν ⋉ 1))))
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 App_Focus1
    App_Focus1 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open App_Focus1 UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red Ampar_Close Ampar_Close UpdA_Unfocus Ampar_Open Ampar_Close
    App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red PatE_Focus
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatU_Focus FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close FillComp_Unfocus2
    FillComp_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    PatE_Unfocus PatE_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus1
    App_Red App_Unfocus1 App_Red UpdA_Focus Ampar_Open UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1
    FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Red Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red
    PatU_Focus FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close Ampar_Close
    UpdA_Unfocus Ampar_Open Ampar_Open Ampar_Close Ampar_Close FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 264
  end: |-
    ᵛE ω↑ {79}⟨□79 ❟
      {167}⟨□167 ❟
          (E 1↑ {11}⟨□11 ❟
                ᵛλx11 1ν ↦
                    case 1ν (from (upd (upd new with d68 ↦
                            case 1ν (d68 ◁ (,)) of (d66, d67) ↦
                            d66 ◀
                              (→11 ◁ Inr ◀
                                 (→79 ◁ (λx16 1↑ ↦
                                   to (case 1ν (from (upd (upd new with d59 ↦
                                            d59 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d54 ↦
                                            d54 ◁ Inr ◀
                                            (case 1ν (from (upd (upd new with d49 ↦
                                            d49 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d44 ↦
                                            case 1ν (d44 ◁ (,)) of (d42, d43) ↦
                                            d42 ◀ ᵛ() ;
                                            d43 ◀
                                            (case 1ν (from (upd (upd new with d37 ↦
                                            d37 ◁ Inl ◀
                                            (upd new with d17 ↦
                                            case 1ν (from (upd (upd new with d32 ↦
                                            case 1ν (d32 ◁ (,)) of (d30, d31) ↦
                                            d30 ◀
                                            (d17 ◀
                                            (upd new with d20 ↦
                                            d20 ◀
                                            to (case 1ν (from (upd (upd new with d25 ↦
                                            d25 ◁ E 1↑ ◀ (x16 ; ᵛ())) with u26 ↦
                                            u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                                            case 1ν e28 of E 1∞ u29 ↦ u29 ; s27))) ;
                                            d31 ◀ ᵛ()) with u33 ↦
                                            u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
                                            case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)) with u38 ↦
                                            u38 ; ᵛE 1∞ ())) of (s39, e40) ↦
                                            case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)) with u45 ↦
                                            u45 ; ᵛE 1∞ ())) of (s46, e47) ↦
                                            case 1ν e47 of E 1∞ u48 ↦ u48 ; s46)) with u50 ↦
                                            u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
                                            case 1ν e52 of E 1∞ u53 ↦ u53 ; s51)) with u55 ↦
                                            u55 ; ᵛE 1∞ ())) of (s56, e57) ↦
                                            case 1ν e57 of E 1∞ u58 ↦ u58 ; s56)) with u60 ↦
                                         u60 ; ᵛE 1∞ ())) of (s61, e62) ↦
                                    case 1ν e62 of E 1∞ u63 ↦ u63 ; s61))) ;
                               x11) ;
                            d67 ◀ ᵛ()) with u69 ↦
                         u69 ; ᵛE 1∞ ())) of (s70, e71) ↦
                    case 1ν e71 of E 1∞ u72 ↦ u72 ; s70⟩,
              E 1ν {}⟨→167 ❟ ()⟩)⟩⟩
- id: run-0053
  command: |-
    case 1ν (from (upd (upd new with d24 ↦
            d24 ◁ E 1ν ◀
              (case 1ν (from (upd (upd (upd (upd new with d2 ↦
                             case 1ν (from (upd (upd new with d5 ↦ d5 ◁ Inl ◀ (d2 ◀ ᵛ())) with u6 ↦
                                  u6 ; ᵛE 1∞ ())) of (s7, e8) ↦
                             case 1ν e8 of E 1∞ u9 ↦ u9 ; s7) with d12 ↦
                          d12) with d15 ↦
                       case 1ν d15 of {Inl x16 ↦ x16, Inr x17 ↦ x17}) with u20 ↦
                    u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
               case 1ν e22 of E 1∞ u23 ↦ u23 ; s21)) with u25 ↦
         u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
    case 1ν e27 of E 1∞ u28 ↦ u28 ; s26
  typed: true
  type: '!1ν 1'
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillL_Red FillLeaf_Unfocus1
    FillLeaf_Focus2 FillLeaf_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open
    Ampar_Close UpdA_Unfocus Ampar_Open PatL_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 76
  end: ᵛE 1ν ()
- id: run-0054
  command: |-
    upd (upd (upd new with d2 ↦
            case 1ν (from (upd (upd new with d64 ↦
                    d64 ◁ Inl ◀
                      (case 1ν (d2 ◁ (,)) of (x5, x6) ↦
                       case 1ν (from (upd (upd new with d59 ↦
                               case 1ν (d59 ◁ (,)) of (d57, d58) ↦
                               d57 ◀ ᵛ() ;
                               d58 ◀
                                 (x6 ◁ E 1ν ◁ () ;
                                  case 1ν (from (upd (upd new with d9 ↦
                                          d9 ◀
                                            (upd new with d19 ↦
                                            case 1ν (from (upd (upd new with d37 ↦
                                            case 1ν (d37 ◁ (,)) of (d35, d36) ↦
                                            d35 ◀
                                            (case 1ν (from (upd (upd new with d20 ↦
                                            d20 ◁ E 1↑ ◀ (x5 ◀ ᵛ())) with u21 ↦
                                            u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
                                            case 1ν e23 of E 1∞ u24 ↦ u24 ; s22) ;
                                            d36 ◀
                                            (case 1ν (from (upd (upd new with d30 ↦
                                            d30 ◁ (λx25 1∞ ↦
                                            x25 ; d19 ◀ (upd new with d14 ↦ d14 ◁∘ to ᵛ()))) with u31 ↦
                                            u31 ; ᵛE 1∞ ())) of (s32, e33) ↦
                                            case 1ν e33 of E 1∞ u34 ↦ u34 ; s32)) with u38 ↦
                                            u38 ; ᵛE 1∞ ())) of (s39, e40) ↦
                                            case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)) with u48 ↦
                                       u48 ; ᵛE 1∞ ())) of (s49, e50) ↦
                                  case 1ν e50 of E 1∞ u51 ↦ u51 ; s49)) with u60 ↦
                            u60 ; ᵛE 1∞ ())) of (s61, e62) ↦
                       case 1ν e62 of E 1∞ u63 ↦ u63 ; s61)) with u65 ↦
                 u65 ; ᵛE 1∞ ())) of (s66, e67) ↦
            case 1ν e67 of E 1∞ u68 ↦ u68 ; s66) with d71 ↦
         (case 1ν (from (upd (upd new with d81 ↦ d81 ◁ (λx72 1∞ ↦ upd x72 with d76 ↦ d76 ◀ d71)) with u82 ↦
                 u82 ; ᵛE 1∞ ())) of (s83, e84) ↦
            case 1ν e84 of E 1∞ u85 ↦ u85 ; s83)
           (upd new with d73 ↦ d73)) with d88 ↦
      case 1ν (from (upd d88 with u91 ↦ u91 ; ᵛE 1∞ ())) of (s92, e93) ↦
      case 1ν e93 of E 1∞ u94 ↦ u94 ; s92
  typed: true
  type: (1 ⊗ !1ν 1) ⋉ ((1 ⊗ ((1 ⋉ 1) ⋉ (!1↑ 1 ⊗ (1 1∞⊸ 1)))) ⊕ 1)
  rules: |-
    UpdA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillL_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus
    FillP_Red PatP_Unfocus PatP_Red PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red
    PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red
    FillLeaf_Focus2 PatU_Focus FillU_Focus FillE_Red FillU_Unfocus FillU_Red
    PatU_Unfocus PatU_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus2 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus
    PatP_Red PatU_Focus FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red
    FillLeaf_Unfocus1 FillLeaf_Focus2 FillLeaf_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    PatU_Unfocus PatU_Red FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close
    App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red Ampar_Open
    FillLeaf_Red Ampar_Close Ampar_Close UpdA_Unfocus Ampar_Open PatP_Focus
    FromA_Focus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close
  steps: 221
  end: |-
    {}⟨((), E 1ν ()) ❟
      Inl ((), {19}⟨□19 ❟ (E 1↑ (), ᵛλx25 1∞ ↦ x25 ; →19 ◀ (upd new with d14 ↦ d14 ◁∘ to ᵛ()))⟩)⟩
- id: run-0055
  command: |-
    (ᵛλx0 1ν ↦
         (case 1ν (from (upd x0 with u13 ↦ u13 ; ᵛE 1∞ ())) of (s14, e15) ↦
            case 1ν e15 of E 1∞ u16 ↦ u16 ; s14)
           (ᵛλx19 1ν ↦ x19))
      ((ᵛλx1 1ν ↦ x1 ; upd new with d4 ↦ d4 ◁∘ (upd new with d7 ↦ d7) ◁ (λx10 ω↑ ↦ ᵛ())) ᵛ())
  typed: true
  type: '1'
  rules: |-
    App_Focus1 App_Red PatU_Red UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillF_Focus FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open Ampar_Close FillComp_Unfocus2 FillComp_Red FillF_Unfocus FillF_Red
    Ampar_Close App_Unfocus1 App_Red App_Focus2 PatP_Focus FromA_Focus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red
  steps: 35
  end: ᵛ()
- id: run-0056
  command: upd new with d2 ↦ d2 ◁∘ (upd new with d5 ↦ d5) ◁ E 1∞
  typed: true
  type: '!1∞ 1 ⋉ ⌊1⌋1∞'
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillE_Focus FillComp_Focus2
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close FillComp_Unfocus2
    FillComp_Red FillE_Unfocus FillE_Red Ampar_Close
  steps: 16
  end: '{13}⟨E 1∞ □13 ❟ →13⟩'
- id: run-0057
  command: |-
    case 1ν (from (upd (upd new with d143 ↦
            d143 ◁ Inl ◀
              (ᵛλx95 1ν ↦ x95 ᵛ())
                (case 1ν (from (upd (upd new with d136 ↦
                         d136 ◁ (λx96 1↑^2 ↦
                           (case 1ν (from (upd (upd new with d2 ↦
                                    d2 ◁∘
                                      (ᵛλx5 ω∞ ↦ upd new with d15 ↦ d15 ◀ ᵛ())
                                        (upd new with d8 ↦ d8 ◁ () ; ᵛ()) ;
                                    (ᵛλx73 1ν ↦
                                         case 1ν (case 1ν (from (upd (upd x73 with d84 ↦ d84 ◁ ()) with u89 ↦
                                            u89 ; ᵛE 1∞ ())) of (s90, e91) ↦
                                            case 1ν e91 of E 1∞ u92 ↦ u92 ; s90) of {
                                           Inl x93 ↦ x93,
                                           Inr x94 ↦ x94})
                                      (upd new with d76 ↦ d76 ◁ Inl)) with u99 ↦
                                 u99 ; ᵛE 1∞ ())) of (s100, e101) ↦
                            case 1ν e101 of E 1∞ u102 ↦ u102 ; s100) ;
                           case 1ν (from (upd (upd new with d131 ↦
                                   d131 ◁ (λx105 1↑ ↦
                                     case 1ν (from (upd (upd new with d126 ↦
                                            case 1ν (d126 ◁ (,)) of (d124, d125) ↦
                                            d124 ◀
                                            (case 1ν (from (upd (upd new with d114 ↦
                                            d114 ◁ (λx106 1ν ↦
                                            x106 ;
                                            case 1ν (from (upd (upd new with d109 ↦ d109 ◁ E 1↑^2 ◀ x96) with u110 ↦
                                            u110 ; ᵛE 1∞ ())) of (s111, e112) ↦
                                            case 1ν e112 of E 1∞ u113 ↦ u113 ; s111)) with u115 ↦
                                            u115 ; ᵛE 1∞ ())) of (s116, e117) ↦
                                            case 1ν e117 of E 1∞ u118 ↦ u118 ; s116) ;
                                            d125 ◀
                                            (case 1ν (from (upd (upd new with d119 ↦ d119 ◁ E 1↑ ◀ x105) with u120 ↦
                                            u120 ; ᵛE 1∞ ())) of (s121, e122) ↦
                                            case 1ν e122 of E 1∞ u123 ↦ u123 ; s121)) with u127 ↦
                                          u127 ; ᵛE 1∞ ())) of (s128, e129) ↦
                                     case 1ν e129 of E 1∞ u130 ↦ u130 ; s128)) with u132 ↦
                                u132 ; ᵛE 1∞ ())) of (s133, e134) ↦
                           case 1ν e134 of E 1∞ u135 ↦ u135 ; s133)) with u137 ↦
                      u137 ; ᵛE 1∞ ())) of (s138, e139) ↦
                 case 1ν e139 of E 1∞ u140 ↦ u140 ; s138)) with u144 ↦
         u144 ; ᵛE 1∞ ())) of (s145, e146) ↦
    case 1ν e146 of E 1∞ u147 ↦ u147 ; s145
  typed: true
  type: (1 1↑⊸ (1 1ν⊸ !1↑^2 1) ⊗ !1↑ 1) ⊕ 1
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillL_Red FillLeaf_Unfocus1 FillLeaf_Focus2 App_Focus1
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red App_Unfocus1 App_Red App_Red PatU_Focus PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatU_Focus FillComp_Focus2 App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatU_Focus FillU_Red PatU_Unfocus PatU_Red Ampar_Close
    App_Unfocus1 App_Red UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Red Ampar_Close FillComp_Unfocus2 FillComp_Red PatU_Unfocus PatU_Red
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillL_Red
    Ampar_Close App_Unfocus1 App_Red PatS_Focus PatP_Focus FromA_Focus
    UpdA_Focus Ampar_Open FillU_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red PatS_Unfocus PatL_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red PatU_Unfocus PatU_Red PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red
  steps: 139
  end: |-
    ᵛInl (ᵛλx105 1↑ ↦
       case 1ν (from (upd (upd new with d126 ↦
               case 1ν (d126 ◁ (,)) of (d124, d125) ↦
               d124 ◀
                 (case 1ν (from (upd (upd new with d114 ↦
                          d114 ◁ (λx106 1ν ↦
                            x106 ;
                            case 1ν (from (upd (upd new with d109 ↦ d109 ◁ E 1↑^2 ◀ ᵛ()) with u110 ↦
                                 u110 ; ᵛE 1∞ ())) of (s111, e112) ↦
                            case 1ν e112 of E 1∞ u113 ↦ u113 ; s111)) with u115 ↦
                       u115 ; ᵛE 1∞ ())) of (s116, e117) ↦
                  case 1ν e117 of E 1∞ u118 ↦ u118 ; s116) ;
               d125 ◀
                 (case 1ν (from (upd (upd new with d119 ↦ d119 ◁ E 1↑ ◀ x105) with u120 ↦
                       u120 ; ᵛE 1∞ ())) of (s121, e122) ↦
                  case 1ν e122 of E 1∞ u123 ↦ u123 ; s121)) with u127 ↦
            u127 ; ᵛE 1∞ ())) of (s128, e129) ↦
       case 1ν e129 of E 1∞ u130 ↦ u130 ; s128)
- id: run-0058
  command: |-
    upd new with d61 ↦
      d61 ◁∘
        (upd (upd new with d2 ↦
              case 1ν (from (upd (upd new with d56 ↦
                      d56 ◁ E 1ν ◀
                        (case 1ν (d2 ◁ (,)) of (x5, x6) ↦
                         (ᵛλx13 1ν ↦
                              (case 1ν (from (upd (upd new with d51 ↦
                                         d51 ◁ (λx27 1∞ ↦
                                           case 1ν (from (upd (upd new with d46 ↦
                                            case 1ν (d46 ◁ (,)) of (d44, d45) ↦
                                            d44 ◀ ᵛ() ;
                                            d45 ◀
                                            ((case 1ν (from (upd x27 with u35 ↦ u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                                            case 1ν e37 of E 1∞ u38 ↦ u38 ; s36) ;
                                            x13 ◁ E 1ν ◁∘ (upd new with d43 ↦ d43))) with u47 ↦
                                            u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
                                           case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)) with u52 ↦
                                      u52 ; ᵛE 1∞ ())) of (s53, e54) ↦
                                 case 1ν e54 of E 1∞ u55 ↦ u55 ; s53)
                                (upd new with d28 ↦ d28 ◀ ᵛ()))
                           (x6 ◁ E 1ν ◀ ᵛ() ;
                            x5 ◁ E 1ν ◁ Inl ◁∘ (upd new with d16 ↦ d16) ◁∘ (upd new with d19 ↦ d19) ◁∘
                              (upd new with d22 ↦ d22)))) with u57 ↦
                   u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
              case 1ν e59 of E 1∞ u60 ↦ u60 ; s58) with d66 ↦
           d66)
  typed: true
  type: (!1ν (!1ν 1 ⊕ 1) ⊗ !1ν 1) ⋉ !1ν (1 ⊗ ⌊1⌋1ν)
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillComp_Focus2 UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1
    FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FillP_Red PatP_Unfocus
    PatP_Red App_Focus1 PatU_Focus FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Red PatU_Unfocus PatU_Red FillComp_Focus1 FillComp_Focus1 FillComp_Focus1
    FillL_Focus FillE_Red FillL_Unfocus FillL_Red FillComp_Unfocus1 FillComp_Focus2
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close FillComp_Unfocus2
    FillComp_Red FillComp_Unfocus1 FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open Ampar_Close FillComp_Unfocus2 FillComp_Red FillComp_Unfocus1 FillComp_Focus2
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close FillComp_Unfocus2
    FillComp_Red App_Unfocus1 App_Red App_Focus1 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Red Ampar_Close App_Unfocus1 App_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red App_Unfocus2 App_Red PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red
    PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red
    FillLeaf_Focus2 PatU_Focus PatP_Focus FromA_Focus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red PatU_Unfocus PatU_Red FillComp_Focus1 FillE_Red FillComp_Unfocus1
    FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close
    FillComp_Unfocus2 FillComp_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close UpdA_Unfocus
    Ampar_Open Ampar_Close FillComp_Unfocus2 FillComp_Red Ampar_Close
  steps: 173
  end: '{1319}⟨(E 1ν (Inl (E 1ν □1319)), E 1ν ()) ❟ E 1ν ((), →1319)⟩'
- id: run-0059
  command: |-
    (ᵛλx0 1ν ↦
         upd new with d10 ↦
           case 1ν (from (upd (upd new with d18 ↦
                   case 1ν (d18 ◁ (,)) of (d16, d17) ↦
                   d16 ◀ d10 ;
                   d17 ◀
                     (case 1ν (from (upd (upd new with d11 ↦ d11 ◁ E 1↑ ◀ x0) with u12 ↦ u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
                      case 1ν e14 of E 1∞ u15 ↦ u15 ; s13)) with u19 ↦
                u19 ; ᵛE 1∞ ())) of (s20, e21) ↦
           case 1ν e21 of E 1∞ u22 ↦ u22 ; s20)
      (upd new with d3 ↦ d3 ◀ ᵛ() ; ᵛ())
  typed: true
  type: 1 ⋉ (⌊1⌋1ν ⊗ !1↑ (1 ⋉ 1))
  rules: |-
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus
    FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close App_Unfocus1 App_Red
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus
    PatU_Red FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red Ampar_Close
  steps: 68
  end: '{3}⟨□3 ❟ (→3, E 1↑ {}⟨() ❟ ()⟩)⟩'
- id: run-0060
  command: |-
    case 1ν (case 1ν (from (upd (upd new with d2 ↦
               case 1ν (d2 ◁ Inr ◁ (,)) of (x7, x8) ↦ x7 ◀ ᵛ() ; x8 ◀ ᵛ()) with u17 ↦
            u17 ; ᵛE 1∞ ())) of (s18, e19) ↦
       case 1ν e19 of E 1∞ u20 ↦ u20 ; s18) of {
      Inl x21 ↦ x21 ; ᵛ(),
      Inr x22 ↦ case 1ν x22 of (x25, x26) ↦ x25 ; x26}
  typed: true
  type: '1'
  rules: |-
    PatS_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus FillP_Focus FillR_Red FillP_Unfocus
    FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus
    PatU_Red FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red PatS_Unfocus PatR_Red PatP_Red PatU_Red
  steps: 35
  end: ᵛ()
- id: run-0061
  command: |-
    upd (upd new with d418 ↦
         case 1ν (from (upd (upd new with d422 ↦ d422 ◁ (λx421 ων ↦ d418 ◁∘ to (ᵛInr ()))) with u423 ↦
              u423 ; ᵛE 1∞ ())) of (s424, e425) ↦
         case 1ν e425 of E 1∞ u426 ↦ u426 ; s424) with d429 ↦
      d429
  typed: true
  type: (1 ⊕ 1) ⋉ (1 ων⊸ 1)
  rules: |-
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    Ampar_Close UpdA_Unfocus Ampar_Open Ampar_Close
  steps: 28
  end: '{7}⟨□7 ❟ ᵛλx421 ων ↦ →7 ◁∘ to (ᵛInr ())⟩'
- id: run-0062
  command: |-
    (ᵛλx0 1∞ ↦
         case 1ν (from (upd (upd new with d151 ↦
                 case 1ν (d151 ◁ (,)) of (d149, d150) ↦
                 d149 ◀
                   (upd new with d139 ↦
                      d139 ◀ (upd new with d130 ↦ d130 ◀ ᵛ()) ;
                      case 1ν (from (upd (upd new with d144 ↦
                              d144 ◁ E 1↑ ◀
                                (case 1ν (from (upd (upd x0 with d103 ↦
                                         (case 1ν (from (upd (upd new with d123 ↦
                                            d123 ◁ (λx104 ω↑ ↦
                                            case 1ν d103 of E 1ν x117 ↦
                                            case 1ν x117 of E 1ν x119 ↦ x119 ◀ ᵛ())) with u124 ↦
                                            u124 ; ᵛE 1∞ ())) of (s125, e126) ↦
                                            case 1ν e126 of E 1∞ u127 ↦ u127 ; s125)
                                           (upd new with d107 ↦
                                            d107 ◁∘ (upd new with d110 ↦ d110) ◁∘ new ◀ ᵛ() ; ᵛ())) with u135 ↦
                                      u135 ; ᵛE 1∞ ())) of (s136, e137) ↦
                                 case 1ν e137 of E 1∞ u138 ↦ u138 ; s136)) with u145 ↦
                           u145 ; ᵛE 1∞ ())) of (s146, e147) ↦
                      case 1ν e147 of E 1∞ u148 ↦ u148 ; s146) ;
                 d150 ◀ ᵛ()) with u152 ↦
              u152 ; ᵛE 1∞ ())) of (s153, e154) ↦
         case 1ν e154 of E 1∞ u155 ↦ u155 ; s153)
      (case 1ν (case 1ν (from (upd (upd new with d3 ↦
                  d3 ◀
                    (case 1ν (from (upd (upd new with d88 ↦
                             d88 ◁ E ω∞ ◀
                               (upd new with d77 ↦
                                  case 1ν (from (upd (upd new with d83 ↦
                                          d83 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d78 ↦ d78 ◁ E 1ν ◀ d77) with u79 ↦
                                            u79 ; ᵛE 1∞ ())) of (s80, e81) ↦
                                            case 1ν e81 of E 1∞ u82 ↦ u82 ; s80)) with u84 ↦
                                       u84 ; ᵛE 1∞ ())) of (s85, e86) ↦
                                  case 1ν e86 of E 1∞ u87 ↦ u87 ; s85)) with u89 ↦
                          u89 ; ᵛE 1∞ ())) of (s90, e91) ↦
                     case 1ν e91 of E 1∞ u92 ↦ u92 ; s90)) with u95 ↦
               u95 ; ᵛE 1∞ ())) of (s96, e97) ↦
          case 1ν e97 of E 1∞ u98 ↦ u98 ; s96) of E ω∞ x99 ↦
       x99)
  typed: true
  type: ((1 ⋉ 1) ⋉ !1↑ 1) ⊗ 1
  rules: |-
    App_Focus1 PatE_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1
    FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red PatE_Unfocus PatE_Red App_Unfocus1 App_Red
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus
    FillLeaf_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus
    FillLeaf_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Red
    Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus Ampar_Open App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatU_Focus FillLeaf_Focus1 FillComp_Focus1 FillComp_Focus2 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close FillComp_Unfocus2 FillComp_Red
    FillComp_Unfocus1 FillComp_Focus2 NewA_Red FillComp_Unfocus2 FillComp_Red FillLeaf_Unfocus1
    FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close App_Unfocus1 App_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red App_Unfocus2 App_Red PatE_Red PatE_Red FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 239
  end: ᵛ({}⟨{}⟨() ❟ ()⟩ ❟ E 1↑ ()⟩, ())
- id: run-0063
  command: upd new with d2 ↦ d2 ◀ (upd new with d5 ↦ d5)
  typed: true
  type: (1 ⋉ ⌊1⌋1ν) ⋉ 1
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus2 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close
  steps: 13
  end: '{}⟨{5}⟨□5 ❟ →5⟩ ❟ ()⟩'
- id: run-0064
  command: |-
    case 1ν (from (upd (upd new with d117 ↦
            d117 ◁ E 1↑ ◀
              (ᵛλx0 1ν ↦
                   upd x0 with d55 ↦
                     (case 1ν (from (upd (upd new with d109 ↦
                                d109 ◁ (λx56 1∞ ↦
                                  upd new with d57 ↦
                                    d57 ◀ ᵛ() ;
                                    upd x56 with d60 ↦
                                      case 1ν (d60 ◁ (,)) of (x63, x64) ↦
                                      case 1ν (from (upd (upd new with d100 ↦
                                            case 1ν (d100 ◁ (,)) of (d98, d99) ↦
                                            d98 ◀
                                            (x63 ◀ ᵛ() ;
                                            x64 ◁ Inr ◁∘
                                            (upd new with d73 ↦
                                            d73 ◁∘
                                            (upd new with d76 ↦
                                            d76 ◁∘
                                            to (case 1ν (from (upd (upd new with d91 ↦
                                            case 1ν (d91 ◁ (,)) of (d89, d90) ↦
                                            d89 ◀
                                            (case 1ν (from (upd (upd new with d84 ↦
                                            d84 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d79 ↦ d79 ◁ E 1↑ ◀ d55) with u80 ↦
                                            u80 ; ᵛE 1∞ ())) of (s81, e82) ↦
                                            case 1ν e82 of E 1∞ u83 ↦ u83 ; s81)) with u85 ↦
                                            u85 ; ᵛE 1∞ ())) of (s86, e87) ↦
                                            case 1ν e87 of E 1∞ u88 ↦ u88 ; s86) ;
                                            d90 ◀ ᵛ()) with u92 ↦
                                            u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
                                            case 1ν e94 of E 1∞ u95 ↦ u95 ; s93))) ;
                                            ᵛ()) ;
                                            d99 ◀ ᵛ()) with u101 ↦
                                           u101 ; ᵛE 1∞ ())) of (s102, e103) ↦
                                      case 1ν e103 of E 1∞ u104 ↦ u104 ; s102)) with u110 ↦
                             u110 ; ᵛE 1∞ ())) of (s111, e112) ↦
                        case 1ν e112 of E 1∞ u113 ↦ u113 ; s111)
                       new)
                (upd new with d1 ↦
                   upd (upd new with d4 ↦
                        (case 1ν (from (upd (upd new with d26 ↦
                                   d26 ◁ (λx5 1ν ↦
                                     x5
                                       (case 1ν (from (upd (upd new with d21 ↦
                                            d21 ◁ (λx9 1ν ↦
                                            case 1ν (from (upd (upd new with d16 ↦
                                            case 1ν (d16 ◁ (,)) of (d14, d15) ↦
                                            d14 ◀ (x9 ; d4 ◀ ᵛ()) ; d15 ◀ ᵛ()) with u17 ↦
                                            u17 ; ᵛE 1∞ ())) of (s18, e19) ↦
                                            case 1ν e19 of E 1∞ u20 ↦ u20 ; s18)) with u22 ↦
                                            u22 ; ᵛE 1∞ ())) of (s23, e24) ↦
                                        case 1ν e24 of E 1∞ u25 ↦ u25 ; s23))) with u27 ↦
                                u27 ; ᵛE 1∞ ())) of (s28, e29) ↦
                           case 1ν e29 of E 1∞ u30 ↦ u30 ; s28)
                          (ᵛλx6 1ν ↦ x6)) with d33 ↦
                     to (case 1ν (from (upd (upd new with d48 ↦
                              case 1ν (d48 ◁ (,)) of (d46, d47) ↦
                              d46 ◀ ᵛ() ;
                              d47 ◀
                                (case 1ν (from (upd (upd new with d41 ↦
                                         case 1ν (d41 ◁ (,)) of (d39, d40) ↦
                                         d39 ◀
                                           to (case 1ν (from (upd (upd new with d34 ↦ d34 ◁ E 1↑ ◀ d1) with u35 ↦
                                            u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                                            case 1ν e37 of E 1∞ u38 ↦ u38 ; s36) ;
                                         d40 ◀ d33) with u42 ↦
                                      u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
                                 case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)) with u49 ↦
                           u49 ; ᵛE 1∞ ())) of (s50, e51) ↦
                      case 1ν e51 of E 1∞ u52 ↦ u52 ; s50))) with u118 ↦
         u118 ; ᵛE 1∞ ())) of (s119, e120) ↦
    case 1ν e120 of E 1∞ u121 ↦ u121 ; s119
  typed: true
  type: |-
    !1↑ (1 ⋉
      (1 ⋉ ((1 ⊗ (1 ⊕ ((!1↑ (1 ⋉ ((1 ⊗ ((!1↑ ⌊1⌋1ν ⋉ 1) ⊗ (1 1ν⊸ 1 ⊗ 1))) ⋉ 1)) ⊕ 1) ⊗ 1))) ⋉ (1 ⊗ 1))))
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 App_Focus1
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open App_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2
    App_Red App_Focus1 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red App_Unfocus1 App_Red Ampar_Close
    UpdA_Unfocus Ampar_Open ToA_Focus PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red
    PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red
    FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red
    PatU_Focus FillLeaf_Focus2 ToA_Focus PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red
    FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red ToA_Unfocus ToA_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus
    PatU_Red FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red ToA_Unfocus ToA_Red Ampar_Close Ampar_Close
    App_Unfocus1 App_Red Ampar_Open App_Focus1 NewA_Red App_Unfocus1
    App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red App_Unfocus2 App_Red UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red
    Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Focus2
    PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red PatU_Focus FillComp_Focus1
    FillR_Red FillComp_Unfocus1 FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillComp_Focus2 ToA_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus
    PatP_Red PatU_Focus FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillL_Red
    FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red ToA_Unfocus
    ToA_Red FillComp_Unfocus2 FillComp_Red Ampar_Close FillComp_Unfocus2 FillComp_Red
    Ampar_Close FillComp_Unfocus2 FillComp_Red PatU_Unfocus PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red Ampar_Close Ampar_Close Ampar_Close
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red
  steps: 349
  end: |-
    ᵛE 1↑ {15}⟨□15 ❟
      {}⟨() ❟
          {}⟨((),
                Inr (Inl (E 1↑ {19}⟨□19 ❟
                    {}⟨((),
                          ({}⟨E 1↑ →15 ❟ ()⟩,
                            ᵛλx9 1ν ↦
                              case 1ν (from (upd (upd new with d16 ↦
                                      case 1ν (d16 ◁ (,)) of (d14, d15) ↦
                                      d14 ◀ (x9 ; →19 ◀ ᵛ()) ; d15 ◀ ᵛ()) with u17 ↦
                                   u17 ; ᵛE 1∞ ())) of (s18, e19) ↦
                              case 1ν e19 of E 1∞ u20 ↦ u20 ; s18)) ❟
                        ()⟩⟩),
                  ())) ❟
              ((), ())⟩⟩⟩
- id: run-0065
  command: |-
    (ᵛλx0 1∞ ↦
         upd (upd (case 1ν (from (upd x0 with u24 ↦ u24 ; ᵛE 1∞ ())) of (s25, e26) ↦
               case 1ν e26 of E 1∞ u27 ↦ u27 ; s25) with d30 ↦
              upd new with d33 ↦ d33 ◁ E 1ν ◀ d30 ; ᵛ()) with d45 ↦
           case 1ν (case 1ν (from (upd d45 with u48 ↦ u48 ; ᵛE 1∞ ())) of (s49, e50) ↦
              case 1ν e50 of E 1∞ u51 ↦ u51 ; s49) of E 1ν x52 ↦
           x52)
      (to ((ᵛλx1 1ν ↦ upd x1 with d21 ↦ d21)
        ((ᵛλx2 1↑ ↦
             upd new with d3 ↦
               case 1ν (from (upd (upd new with d14 ↦
                       d14 ◁ (λx4 1↑ ↦
                         d3 ◀
                           (x4 ;
                            case 1ν (from (upd (upd new with d9 ↦ d9 ◁ E 1↑ ◀ x2) with u10 ↦
                                 u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
                            case 1ν e12 of E 1∞ u13 ↦ u13 ; s11))) with u15 ↦
                    u15 ; ᵛE 1∞ ())) of (s16, e17) ↦
               case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)
          ᵛ((), ()))))
  typed: true
  type: '!1↑ (1 ⊗ 1) ⋉ (1 1↑⊸ 1)'
  rules: |-
    App_Focus1 ToA_Focus App_Focus1 App_Red UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red Ampar_Close App_Unfocus1 App_Red
    Ampar_Open Ampar_Close ToA_Unfocus ToA_Red App_Unfocus1 App_Red
    UpdA_Focus UpdA_Focus PatP_Focus FromA_Focus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red UpdA_Unfocus Ampar_Open UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatU_Focus FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red
    PatU_Unfocus PatU_Red Ampar_Close Ampar_Close UpdA_Unfocus Ampar_Open
    PatE_Focus PatP_Focus FromA_Focus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    PatE_Unfocus PatE_Red Ampar_Close
  steps: 81
  end: |-
    {31}⟨□31 ❟
      ᵛλx4 1↑ ↦
          →31 ◀
            (x4 ;
             case 1ν (from (upd (upd new with d9 ↦ d9 ◁ E 1↑ ◀ ᵛ((), ())) with u10 ↦ u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
             case 1ν e12 of E 1∞ u13 ↦ u13 ; s11)⟩
- id: run-0066
  command: |-
    (ᵛλx0 1ν ↦
         (case 1ν (from (upd x0 with u21 ↦ u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
          case 1ν e23 of E 1∞ u24 ↦ u24 ; s22) ;
         case 1ν (from (upd (upd new with d42 ↦
                 d42 ◁ Inr ◀
                   (case 1ν (case 1ν (from (upd (upd new with d29 ↦ d29 ◁∘ to (ᵛInr ()) ; ᵛ()) with u36 ↦
                            u36 ; ᵛE 1∞ ())) of (s37, e38) ↦
                       case 1ν e38 of E 1∞ u39 ↦ u39 ; s37) of {
                      Inl x40 ↦ x40,
                      Inr x41 ↦ x41})) with u43 ↦
              u43 ; ᵛE 1∞ ())) of (s44, e45) ↦
         case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)
      (upd new with d3 ↦
         case 1ν (from (upd (upd new with d6 ↦ d6 ◀ (d3 ◀ ᵛ() ; ᵛ())) with u15 ↦ u15 ; ᵛE 1∞ ())) of (s16, e17) ↦
         case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)
  typed: true
  type: 1 ⊕ 1
  rules: |-
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus2 PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    Ampar_Close App_Unfocus1 App_Red PatU_Focus PatP_Focus FromA_Focus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red PatU_Unfocus PatU_Red PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillR_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatS_Focus PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatU_Focus FillComp_Focus2 ToA_Red FillComp_Unfocus2 FillComp_Red PatU_Unfocus
    PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    PatS_Unfocus PatR_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red
  steps: 99
  end: ᵛInr ()
- id: run-0067
  command: |-
    upd new with d2 ↦
      upd new with d9 ↦
        d9 ◀
          (case 1ν (from (upd (upd (upd (upd new with d5 ↦ d5) with d19 ↦ d19) with d22 ↦
                   d22 ◁∘ to (d2 ◁∘ (upd new with d8 ↦ d8) ◁∘ (upd new with d14 ↦ d14) ◁ ()) ; ᵛ()) with u29 ↦
                u29 ; ᵛE 1∞ ())) of (s30, e31) ↦
           case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
  typed: true
  type: 1 ⋉ (1 ⋉ 1)
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    Ampar_Close UpdA_Unfocus Ampar_Open Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Focus FillComp_Focus2 ToA_Focus FillU_Focus FillComp_Focus1 FillComp_Focus2
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close FillComp_Unfocus2
    FillComp_Red FillComp_Unfocus1 FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open Ampar_Close FillComp_Unfocus2 FillComp_Red FillU_Unfocus FillU_Red
    ToA_Unfocus ToA_Red FillComp_Unfocus2 FillComp_Red PatU_Unfocus PatU_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close Ampar_Close
  steps: 69
  end: '{}⟨() ❟ {}⟨() ❟ ()⟩⟩'
- id: run-0068
  command: |-
    case 1ν (from (upd (upd new with d55 ↦
            case 1ν (d55 ◁ (,)) of (d53, d54) ↦
            d53 ◀
              (upd new with d0 ↦
                 case 1ν (d0 ◁∘ (upd new with d3 ↦ d3) ◁∘
                     (upd new with d6 ↦
                        case 1ν (d6 ◁ (,)) of (x9, x10) ↦
                        case 1ν (from (upd (upd new with d23 ↦
                                case 1ν (d23 ◁ (,)) of (d21, d22) ↦
                                d21 ◀
                                  (x9 ◀ ᵛ() ;
                                   x10 ◁∘ (upd new with d13 ↦ d13) ◁∘ (upd new with d18 ↦ d18)) ;
                                d22 ◀ ᵛ()) with u24 ↦
                             u24 ; ᵛE 1∞ ())) of (s25, e26) ↦
                        case 1ν e26 of E 1∞ u27 ↦ u27 ; s25)) of (x28, x29) ↦
                 x29 ; case 1ν (x28 ◁ (,)) of (x34, x35) ↦ x34 ◀ ᵛ() ; x35) ;
            d54 ◀
              ((case 1ν (from (upd (upd new with d42 ↦ d42 ◁∘ to ᵛ()) with u47 ↦ u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
                case 1ν e49 of E 1∞ u50 ↦ u50 ; s48) ;
               ᵛ())) with u56 ↦
         u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
    case 1ν e58 of E 1∞ u59 ↦ u59 ; s57
  typed: true
  type: ((1 ⊗ (1 ⊗ 1)) ⋉ ⌊1⌋1ν) ⊗ 1
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus
    FillLeaf_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FillComp_Focus1 FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    Ampar_Close FillComp_Unfocus2 FillComp_Red FillComp_Unfocus1 FillComp_Focus2 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus
    PatP_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red
    PatU_Focus FillLeaf_Focus2 PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red
    FillComp_Focus1 FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    Ampar_Close FillComp_Unfocus2 FillComp_Red FillComp_Unfocus1 FillComp_Focus2 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close FillComp_Unfocus2 FillComp_Red
    FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close FillComp_Unfocus2
    FillComp_Red PatP_Unfocus PatP_Red PatU_Red PatP_Focus FillP_Red
    PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red
    Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Focus2
    PatU_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillComp_Focus2 ToA_Red FillComp_Unfocus2 FillComp_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red PatU_Unfocus
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red
  steps: 146
  end: ᵛ({282}⟨((), ((), □282)) ❟ →282⟩, ())
- id: run-0069
  command: |-
    (ᵛλx0 1ν ↦ x0 ; upd new with d16 ↦ d16 ◁∘ to ᵛ() ; ᵛ())
      (case 1ν (from (upd (upd new with d3 ↦ d3 ◀ ᵛ()) with u8 ↦ u8 ; ᵛE 1∞ ())) of (s9, e10) ↦
       case 1ν e10 of E 1∞ u11 ↦ u11 ; s9)
  typed: true
  type: 1 ⋉ 1
  rules: |-
    App_Focus1 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red App_Unfocus1 App_Red PatU_Red UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus FillComp_Focus2 ToA_Red
    FillComp_Unfocus2 FillComp_Red PatU_Unfocus PatU_Red Ampar_Close
  steps: 35
  end: '{}⟨() ❟ ()⟩'
- id: run-0070
  command: |-
    case 1ν (from (upd (upd new with d52 ↦
            d52 ◀
              (upd new with d2 ↦
                 d2 ◀
                   (case 1ν (from (upd (upd new with d37 ↦
                            d37 ◁ E 1ν ◀
                              (upd new with d7 ↦
                                 case 1ν (from (upd (upd new with d32 ↦
                                         d32 ◁ E 1ν ◀
                                           (upd new with d12 ↦
                                            d12 ◁∘
                                            (case 1ν (d7 ◁ (,)) of (x15, x16) ↦
                                            upd new with d17 ↦
                                            d17 ◀
                                            (case 1ν (from (upd (upd new with d27 ↦
                                            case 1ν (d27 ◁ (,)) of (d25, d26) ↦
                                            d25 ◀ (x15 ◁∘ (upd new with d24 ↦ d24)) ; d26 ◀ (x16 ◀ ᵛ())) with u28 ↦
                                            u28 ; ᵛE 1∞ ())) of (s29, e30) ↦
                                            case 1ν e30 of E 1∞ u31 ↦ u31 ; s29)))) with u33 ↦
                                      u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
                                 case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)) with u38 ↦
                         u38 ; ᵛE 1∞ ())) of (s39, e40) ↦
                    case 1ν e40 of E 1∞ u41 ↦ u41 ; s39) ;
                 (ᵛλx44 1ν ↦ x44) (upd new with d47 ↦ d47 ◀ ᵛ())) ;
            ᵛ()) with u59 ↦
         u59 ; ᵛE 1∞ ())) of (s60, e61) ↦
    case 1ν e61 of E 1∞ u62 ↦ u62 ; s60
  typed: true
  type: '!1ν ((1 ⊗ 1) ⋉ !1ν ((⌊1⌋1ν ⊗ 1) ⋉ 1)) ⋉ (1 ⋉ 1)'
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatU_Focus FillLeaf_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatU_Focus FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red
    FillLeaf_Unfocus1 FillLeaf_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillComp_Focus2 PatP_Focus FillP_Red
    PatP_Unfocus PatP_Red UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red
    PatU_Focus FillLeaf_Focus2 FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open Ampar_Close FillComp_Unfocus2 FillComp_Red FillLeaf_Unfocus2 FillLeaf_Red
    PatU_Unfocus PatU_Red FillLeaf_Focus2 FillLeaf_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close FillComp_Unfocus2 FillComp_Red Ampar_Close FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Red
    Ampar_Close App_Unfocus1 App_Red Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red
    PatU_Unfocus PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red
  steps: 157
  end: '{}⟨E 1ν {59}⟨(□59, ()) ❟ E 1ν {}⟨(→59, ()) ❟ ()⟩⟩ ❟ {}⟨() ❟ ()⟩⟩'
- id: run-0071
  command: |-
    (ᵛλx0 1ν ↦
         upd (upd x0 with d27 ↦
              upd new with d38 ↦
                case 1ν (from (upd (upd new with d46 ↦
                        d46 ◁ (λx39 1∞ ↦
                          d38 ◀
                            ((case 1ν (from (upd d27 with u30 ↦ u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
                             case 1ν e32 of E 1∞ u33 ↦ u33 ; s31) ◁ E 1∞ ◀
                              (x39 ; ᵛ())))) with u47 ↦
                     u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
                case 1ν e49 of E 1∞ u50 ↦ u50 ; s48) with d53 ↦
           case 1ν (from (upd (upd d53 with d59 ↦ d59 ᵛ()) with u64 ↦ u64 ; ᵛE 1∞ ())) of (s65, e66) ↦
           case 1ν e66 of E 1∞ u67 ↦ u67 ; s65)
      (upd new with d1 ↦
         (case 1ν (from (upd (upd new with d20 ↦
                    d20 ◁ (λx2 1∞ ↦ upd new with d11 ↦ case 1∞ x2 of E 1↑ x12 ↦ d11 ◀ d1 ; x12 ; ᵛ())) with u21 ↦
                 u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
            case 1ν e23 of E 1∞ u24 ↦ u24 ; s22)
           ((ᵛλx3 1↑ ↦
                case 1ν (from (upd (upd new with d4 ↦ d4 ◁ E 1↑ ◀ x3) with u5 ↦ u5 ; ᵛE 1∞ ())) of (s6, e7) ↦
                case 1ν e7 of E 1∞ u8 ↦ u8 ; s6)
             ᵛ()))
  typed: true
  type: '!1∞ 1 ⋉ 1'
  rules: |-
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open App_Focus1
    App_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus1
    App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red App_Unfocus2 App_Red UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatE_Red PatU_Focus FillLeaf_Red PatU_Unfocus
    PatU_Red PatU_Red Ampar_Close Ampar_Close App_Unfocus1 App_Red
    UpdA_Focus Ampar_Open UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red Ampar_Close Ampar_Close UpdA_Unfocus Ampar_Open PatP_Focus
    FromA_Focus UpdA_Focus Ampar_Open App_Red FillLeaf_Focus2 FillLeaf_Focus1
    FillE_Focus PatP_Focus FromA_Focus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillE_Unfocus FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red Ampar_Close
  steps: 135
  end: '{}⟨E 1∞ () ❟ ()⟩'
- id: run-0072
  command: |-
    upd (upd new with d2 ↦
         d2 ◁∘
           (ᵛλx5 1ν ↦ case 1ν x5 of {Inl x9 ↦ x9, Inr x10 ↦ x10 ᵛ() ; to ᵛ()})
             (ᵛInr (ᵛλx6 1ν ↦ x6 ; ᵛ())) ;
         (ᵛλx17 ω∞ ↦ x17) (ᵛInl ())) with d20 ↦
      case 1ν d20 of {Inl x21 ↦ x21, Inr x22 ↦ x22}
  typed: true
  type: 1 ⋉ 1
  rules: |-
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus
    FillComp_Focus2 App_Red PatR_Red PatU_Focus App_Red PatU_Red
    PatU_Unfocus PatU_Red ToA_Red FillComp_Unfocus2 FillComp_Red PatU_Unfocus
    PatU_Red App_Red Ampar_Close UpdA_Unfocus Ampar_Open PatL_Red
    Ampar_Close
  steps: 25
  end: '{}⟨() ❟ ()⟩'
- id: run-0073
  command: |-
    case 1ν (from (upd (upd new with d56 ↦
            d56 ◁ E 1↑^2 ◀
              (ᵛλx0 1↑ ↦
                   (ᵛλx10 1ν ↦
                        case 1ν x10 of E 1↑ x16 ↦
                        case 1ν (from (upd (upd new with d51 ↦
                                d51 ◁ (λx18 1↑ ↦
                                  case 1ν (from (upd (upd new with d46 ↦
                                          d46 ◁ (λx19 1ν ↦
                                            x19 ;
                                            case 1ν (from (upd (upd new with d41 ↦
                                            case 1ν (d41 ◁ (,)) of (d39, d40) ↦
                                            d39 ◀
                                            (case 1ν (from (upd (upd new with d22 ↦ d22 ◁ E 1↑ ◀ x16) with u23 ↦
                                            u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                                            case 1ν e25 of E 1∞ u26 ↦ u26 ; s24) ;
                                            d40 ◀
                                            (case 1ν (from (upd (upd new with d34 ↦
                                            d34 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d29 ↦
                                            d29 ◁ E 1↑ ◀ (x18 ; ᵛ())) with u30 ↦
                                            u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
                                            case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)) with u35 ↦
                                            u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                                            case 1ν e37 of E 1∞ u38 ↦ u38 ; s36)) with u42 ↦
                                            u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
                                            case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)) with u47 ↦
                                       u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
                                  case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)) with u52 ↦
                             u52 ; ᵛE 1∞ ())) of (s53, e54) ↦
                        case 1ν e54 of E 1∞ u55 ↦ u55 ; s53)
                     (case 1ν (from (upd (upd new with d11 ↦ d11 ◁ E 1↑ ◀ x0) with u12 ↦ u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
                      case 1ν e14 of E 1∞ u15 ↦ u15 ; s13))
                (ᵛλx1 ω∞ ↦
                   case 1ν (from (upd (upd new with d5 ↦ d5 ◁ (λx2 1ν ↦ x2 ; x1)) with u6 ↦
                        u6 ; ᵛE 1∞ ())) of (s7, e8) ↦
                   case 1ν e8 of E 1∞ u9 ↦ u9 ; s7)) with u57 ↦
         u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
    case 1ν e59 of E 1∞ u60 ↦ u60 ; s58
  typed: true
  type: '!1↑^2 (1 1↑⊸ 1 1ν⊸ !1↑ (1 ω∞⊸ 1 1ν⊸ 1) ⊗ (!1↑ 1 ⊕ 1))'
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 App_Red
    App_Focus1 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus1
    App_Red PatE_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 70
  end: |-
    ᵛE 1↑^2 (ᵛλx18 1↑ ↦
       case 1ν (from (upd (upd new with d46 ↦
               d46 ◁ (λx19 1ν ↦
                 x19 ;
                 case 1ν (from (upd (upd new with d41 ↦
                         case 1ν (d41 ◁ (,)) of (d39, d40) ↦
                         d39 ◀
                           (case 1ν (from (upd (upd new with d22 ↦
                                    d22 ◁ E 1↑ ◀
                                      (ᵛλx1 ω∞ ↦
                                         case 1ν (from (upd (upd new with d5 ↦ d5 ◁ (λx2 1ν ↦ x2 ; x1)) with u6 ↦
                                            u6 ; ᵛE 1∞ ())) of (s7, e8) ↦
                                         case 1ν e8 of E 1∞ u9 ↦ u9 ; s7)) with u23 ↦
                                 u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                            case 1ν e25 of E 1∞ u26 ↦ u26 ; s24) ;
                         d40 ◀
                           (case 1ν (from (upd (upd new with d34 ↦
                                    d34 ◁ Inl ◀
                                      (case 1ν (from (upd (upd new with d29 ↦ d29 ◁ E 1↑ ◀ (x18 ; ᵛ())) with u30 ↦
                                            u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
                                       case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)) with u35 ↦
                                 u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                            case 1ν e37 of E 1∞ u38 ↦ u38 ; s36)) with u42 ↦
                      u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
                 case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)) with u47 ↦
            u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
       case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)
- id: run-0074
  command: |-
    case 1ν (from (upd (upd new with d13 ↦
            d13 ◁ Inr ◀
              (case 1ν (from (upd (upd new with d2 ↦ d2 ◁ Inl ◁∘ to ᵛ()) with u9 ↦ u9 ; ᵛE 1∞ ())) of (s10, e11) ↦
               case 1ν e11 of E 1∞ u12 ↦ u12 ; s10)) with u14 ↦
         u14 ; ᵛE 1∞ ())) of (s15, e16) ↦
    case 1ν e16 of E 1∞ u17 ↦ u17 ; s15
  typed: true
  type: 1 ⊕ (1 ⊕ 1)
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillR_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillComp_Focus1 FillL_Red FillComp_Unfocus1 FillComp_Focus2 ToA_Red FillComp_Unfocus2
    FillComp_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red
  steps: 49
  end: ᵛInr (Inl ())
- id: run-0075
  command: |-
    upd (upd new with d2 ↦ d2 ◀ ᵛ() ; upd (upd new with d5 ↦ d5) with d12 ↦ d12 ◁∘ new) with d17 ↦
      upd d17 with d20 ↦ d20
  typed: true
  type: 1 ⋉ (1 ⋉ ⌊1⌋1ν)
  rules: |-
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus
    FillLeaf_Red PatU_Unfocus PatU_Red UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open Ampar_Close UpdA_Unfocus Ampar_Open FillComp_Focus2
    NewA_Red FillComp_Unfocus2 FillComp_Red Ampar_Close Ampar_Close UpdA_Unfocus
    Ampar_Open Ampar_Open Ampar_Close Ampar_Close
  steps: 28
  end: '{}⟨() ❟ {19}⟨□19 ❟ →19⟩⟩'
- id: run-0076
  command: |-
    (case 1ν (from (upd (upd new with d93 ↦
               d93 ◁ (λx89 ω↑ ↦
                 upd new with d74 ↦
                   d74 ◀
                     (case 1ν (case 1ν (from (upd (upd new with d2 ↦
                                 d2 ◀
                                   (case 1ν (from (upd (upd new with d7 ↦
                                            (case 1ν (from (upd (upd new with d19 ↦
                                            d19 ◁ (λx10 ω↑ ↦
                                            case 1ν (d7 ◁ (,)) of (x11, x12) ↦ x11 ◀ ᵛ() ; x12 ◀ ᵛ())) with u20 ↦
                                            u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
                                            case 1ν e22 of E 1∞ u23 ↦ u23 ; s21)
                                            (ᵛInr (Inl ()))) with u26 ↦
                                         u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                                    case 1ν e28 of E 1∞ u29 ↦ u29 ; s27) ;
                                 case 1ν (case 1ν (from (upd (upd new with d34 ↦
                                            (case 1ν (from (upd (upd new with d46 ↦
                                            d46 ◁ (λx35 1↑ ↦
                                            d34 ◀
                                            (case 1ν (from (upd (upd new with d39 ↦ d39 ◁ E 1ν ◀ x35) with u40 ↦
                                            u40 ; ᵛE 1∞ ())) of (s41, e42) ↦
                                            case 1ν e42 of E 1∞ u43 ↦ u43 ; s41) ;
                                            ᵛ())) with u47 ↦
                                            u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
                                            case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)
                                            (upd new with d36 ↦ d36)) with u53 ↦
                                         u53 ; ᵛE 1∞ ())) of (s54, e55) ↦
                                    case 1ν e55 of E 1∞ u56 ↦ u56 ; s54) of E 1ν x57 ↦
                                 (case 1ν (from (upd (upd x57 with d61 ↦ d61 ◀ ᵛ()) with u66 ↦
                                       u66 ; ᵛE 1∞ ())) of (s67, e68) ↦
                                  case 1ν e68 of E 1∞ u69 ↦ u69 ; s67) ;
                                 ᵛ()) with u79 ↦
                              u79 ; ᵛE 1∞ ())) of (s80, e81) ↦
                         case 1ν e81 of E 1∞ u82 ↦ u82 ; s80) of (x83, x84) ↦
                      x84 ; x83) ;
                   ᵛ())) with u94 ↦
            u94 ; ᵛE 1∞ ())) of (s95, e96) ↦
       case 1ν e96 of E 1∞ u97 ↦ u97 ; s95)
      (ᵛλx90 1ν ↦ x90 ; ᵛ())
  typed: true
  type: 1 ⋉ 1
  rules: |-
    App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red App_Unfocus2 App_Red UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatU_Focus FillLeaf_Focus2 PatP_Focus PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatU_Focus FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open App_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2
    App_Red PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus
    FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus
    PatU_Red PatE_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open App_Focus1 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open Ampar_Close App_Unfocus1 App_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    App_Unfocus2 App_Red PatU_Focus FillLeaf_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1
    FillE_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red PatE_Unfocus
    PatE_Red PatU_Focus PatP_Focus FromA_Focus UpdA_Focus Ampar_Open
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    PatU_Unfocus PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red PatP_Unfocus PatP_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    PatU_Unfocus PatU_Red Ampar_Close
  steps: 207
  end: '{}⟨() ❟ ()⟩'
- id: run-0077
  command: |-
    upd (upd new with d2 ↦
         case 1ν (from (upd (upd new with d32 ↦
                 case 1ν (d32 ◁ (,)) of (d30, d31) ↦
                 d30 ◀ ᵛ() ;
                 d31 ◀
                   (case 1ν (from (upd (upd new with d25 ↦
                            d25 ◁ (λx8 ω↑ ↦
                              case 1ν (from (upd (upd new with d20 ↦
                                      d20 ◁ (λx15 ων ↦
                                        d2 ◀ ᵛ() ;
                                        case 1ν (from (upd (upd new with d5 ↦ d5 ◀ ᵛ()) with u11 ↦
                                            u11 ; ᵛE 1∞ ())) of (s12, e13) ↦
                                        case 1ν e13 of E 1∞ u14 ↦ u14 ; s12)) with u21 ↦
                                   u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
                              case 1ν e23 of E 1∞ u24 ↦ u24 ; s22)) with u26 ↦
                         u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                    case 1ν e28 of E 1∞ u29 ↦ u29 ; s27)) with u33 ↦
              u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
         case 1ν e35 of E 1∞ u36 ↦ u36 ; s34) with d39 ↦
      d39
  typed: true
  type: 1 ⋉ (1 ⊗ (1 ω↑⊸ 1 ων⊸ 1))
  rules: |-
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red
    PatU_Unfocus PatU_Red FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close
    UpdA_Unfocus Ampar_Open Ampar_Close
  steps: 57
  end: |-
    {7}⟨□7 ❟
      ((),
          ᵛλx8 ω↑ ↦
            case 1ν (from (upd (upd new with d20 ↦
                    d20 ◁ (λx15 ων ↦
                      →7 ◀ ᵛ() ;
                      case 1ν (from (upd (upd new with d5 ↦ d5 ◀ ᵛ()) with u11 ↦ u11 ; ᵛE 1∞ ())) of (s12, e13) ↦
                      case 1ν e13 of E 1∞ u14 ↦ u14 ; s12)) with u21 ↦
                 u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
            case 1ν e23 of E 1∞ u24 ↦ u24 ; s22)⟩
- id: run-0078
  command: |-
    case 1ν (from (upd (upd new with d50 ↦
            d50 ◁ E 1ν ◀
              (case 1ν (from (upd (upd new with d45 ↦
                       case 1ν (d45 ◁ (,)) of (d43, d44) ↦
                       d43 ◀
                         (case 1ν (from (upd (upd new with d2 ↦
                                  (case 1ν (from (upd (upd new with d32 ↦
                                            d32 ◁ (λx13 1ν ↦
                                            case 1ν (case 1ν (from (upd x13 with u16 ↦ u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                                            case 1ν e18 of E 1∞ u19 ↦ u19 ; s17) of E 1ν x20 ↦
                                            d2 ◁∘ to ᵛ() ;
                                            case 1ν (x20 ᵛ()) of {Inl x28 ↦ x28, Inr x29 ↦ x29 ; ᵛ()})) with u33 ↦
                                          u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
                                     case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)
                                    (upd new with d5 ↦ d5 ◁ E 1ν ◁ (λx10 1ν ↦ x10 ; ᵛInr ()))) with u39 ↦
                               u39 ; ᵛE 1∞ ())) of (s40, e41) ↦
                          case 1ν e41 of E 1∞ u42 ↦ u42 ; s40) ;
                       d44 ◀ ᵛInr ()) with u46 ↦
                    u46 ; ᵛE 1∞ ())) of (s47, e48) ↦
               case 1ν e48 of E 1∞ u49 ↦ u49 ; s47)) with u51 ↦
         u51 ; ᵛE 1∞ ())) of (s52, e53) ↦
    case 1ν e53 of E 1∞ u54 ↦ u54 ; s52
  typed: true
  type: '!1ν (1 ⊗ (1 ⊕ 1))'
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillF_Focus FillE_Red FillF_Unfocus FillF_Red Ampar_Close App_Unfocus1
    App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red App_Unfocus2 App_Red PatE_Focus PatP_Focus
    FromA_Focus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red PatE_Unfocus PatE_Red
    PatU_Focus FillComp_Focus2 ToA_Red FillComp_Unfocus2 FillComp_Red PatU_Unfocus
    PatU_Red PatS_Focus App_Red PatU_Red PatS_Unfocus PatR_Red
    PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 131
  end: ᵛE 1ν ((), Inr ())
- id: run-0079
  command: |-
    case 1ν (from (upd (upd new with d68 ↦
            case 1ν (d68 ◁ (,)) of (d66, d67) ↦
            d66 ◀
              (ᵛλx0 ω↑ ↦ upd new with d19 ↦ d19 ◁∘ new)
                (upd new with d1 ↦
                   (case 1ν (from (upd (upd new with d4 ↦ d4 ◀ d1 ; ᵛ()) with u11 ↦ u11 ; ᵛE 1∞ ())) of (s12, e13) ↦
                    case 1ν e13 of E 1∞ u14 ↦ u14 ; s12) ◁∘
                     to ᵛ()) ;
            d67 ◀
              to (case 1ν (from (upd (upd new with d61 ↦
                       d61 ◁ Inl ◀
                         (ᵛλx22 1↑ ↦
                              (case 1ν (from (upd (upd new with d33 ↦ d33 ◁ () ; ᵛ()) with u40 ↦
                                    u40 ; ᵛE 1∞ ())) of (s41, e42) ↦
                               case 1ν e42 of E 1∞ u43 ↦ u43 ; s41) ;
                              case 1ν (from (upd (upd new with d56 ↦
                                      d56 ◁ E 1↑ ◀
                                        ((case 1ν (from (upd x22 with u48 ↦ u48 ; ᵛE 1∞ ())) of (s49, e50) ↦
                                            case 1ν e50 of E 1∞ u51 ↦ u51 ; s49)
                                           ᵛ() ;
                                         ᵛ())) with u57 ↦
                                   u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
                              case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)
                           (upd new with d25 ↦ d25 ◁ (λx28 1ν ↦ x28 ; ᵛ()))) with u62 ↦
                    u62 ; ᵛE 1∞ ())) of (s63, e64) ↦
               case 1ν e64 of E 1∞ u65 ↦ u65 ; s63)) with u69 ↦
         u69 ; ᵛE 1∞ ())) of (s70, e71) ↦
    case 1ν e71 of E 1∞ u72 ↦ u72 ; s70
  typed: true
  type: (1 ⋉ ⌊1⌋1ν) ⊗ ((!1↑ 1 ⊕ 1) ⋉ 1)
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus
    FillLeaf_Focus2 App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillComp_Focus1 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillComp_Unfocus1
    FillComp_Focus2 ToA_Red FillComp_Unfocus2 FillComp_Red Ampar_Close App_Unfocus1
    App_Red UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillComp_Focus2
    NewA_Red FillComp_Unfocus2 FillComp_Red Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red
    PatU_Unfocus PatU_Red FillLeaf_Focus2 ToA_Focus PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1
    FillL_Red FillLeaf_Unfocus1 FillLeaf_Focus2 App_Focus1 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close App_Unfocus1 App_Red
    PatU_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatU_Focus FillU_Red PatU_Unfocus PatU_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red PatU_Unfocus
    PatU_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2
    PatU_Focus App_Focus2 PatP_Focus FromA_Focus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red App_Unfocus2 App_Red PatU_Red PatU_Unfocus PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red ToA_Unfocus ToA_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 179
  end: ᵛ({10}⟨□10 ❟ →10⟩, {}⟨Inl (E 1↑ ()) ❟ ()⟩)
- id: run-0080
  command: |-
    upd new with d684 ↦
      (case 1ν (from (upd (upd new with d689 ↦ d689 ◀ ᵛ()) with u694 ↦ u694 ; ᵛE 1∞ ())) of (s695, e696) ↦
       case 1ν e696 of E 1∞ u697 ↦ u697 ; s695) ;
      d684 ◁∘
        (case 1ν (case 1ν (from (upd (upd new with d2 ↦
                    (case 1ν (from (upd (upd new with d5 ↦
                             d5 ◁∘
                               (case 1ν (d2 ◁ Inr ◁ (,)) of (x646, x647) ↦
                                x646 ◀ ᵛ() ; x647 ◀ ᵛ() ; upd new with d660 ↦ d660) ◁∘
                               (upd new with d663 ↦ d663 ◀ ᵛ() ; ᵛ())) with u670 ↦
                          u670 ; ᵛE 1∞ ())) of (s671, e672) ↦
                     case 1ν e672 of E 1∞ u673 ↦ u673 ; s671) ;
                    ᵛ()) with u678 ↦
                 u678 ; ᵛE 1∞ ())) of (s679, e680) ↦
            case 1ν e680 of E 1∞ u681 ↦ u681 ; s679) of {
           Inl x702 ↦ x702,
           Inr x703 ↦ case 1ν x703 of (x704, x705) ↦ x704 ; x705 ; upd new with d712 ↦ d712 ◀ ᵛ()})
  typed: true
  type: 1 ⋉ 1
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    PatU_Unfocus PatU_Red FillComp_Focus2 PatS_Focus PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillComp_Focus1 FillComp_Focus2 PatP_Focus FillP_Focus FillR_Red
    FillP_Unfocus FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red
    PatU_Unfocus PatU_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close FillComp_Unfocus2
    FillComp_Red FillComp_Unfocus1 FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close
    FillComp_Unfocus2 FillComp_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red PatU_Unfocus PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red PatS_Unfocus PatR_Red PatP_Red PatU_Red
    PatU_Red UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Red
    Ampar_Close FillComp_Unfocus2 FillComp_Red Ampar_Close
  steps: 118
  end: '{}⟨() ❟ ()⟩'
- id: run-0081
  command: |-
    (ᵛλx0 1ν ↦ upd new with d12 ↦ d12 ◁∘ (upd new with d15 ↦ d15 ◀ x0))
      ((ᵛλx6 1∞ ↦ upd x6 with d9 ↦ d9) new)
  typed: true
  type: (1 ⋉ ⌊1⌋1ν) ⋉ 1
  rules: |-
    App_Focus1 App_Focus1 NewA_Red App_Unfocus1 App_Red Ampar_Open
    Ampar_Close App_Unfocus1 App_Red UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Red Ampar_Close FillComp_Unfocus2 FillComp_Red Ampar_Close
  steps: 23
  end: '{}⟨{3}⟨□3 ❟ →3⟩ ❟ ()⟩'
- id: run-0082
  command: |-
    case 1ν (from (upd (upd new with d39 ↦
            d39 ◁ Inl ◀
              (case 1ν (from (upd (upd new with d34 ↦
                       d34 ◁ Inl ◀
                         (case 1ν (from (upd (upd (upd new with d2 ↦ d2 ◁ (,)) with d7 ↦
                                  case 1ν d7 of (x8, x9) ↦
                                  case 1ν (x9 ◁ (,)) of (x12, x13) ↦
                                  x8 ◀ ᵛ() ;
                                  x13 ◀ ᵛ() ; x12 ◁∘ (upd new with d16 ↦ d16) ◁ (λx23 ων ↦ ᵛ())) with u30 ↦
                               u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
                          case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)) with u35 ↦
                    u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
               case 1ν e37 of E 1∞ u38 ↦ u38 ; s36)) with u40 ↦
         u40 ; ᵛE 1∞ ())) of (s41, e42) ↦
    case 1ν e42 of E 1∞ u43 ↦ u43 ; s41
  typed: true
  type: ((1 ⊗ ((1 ων⊸ 1) ⊗ 1)) ⊕ 1) ⊕ 1
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillL_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillL_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillP_Red Ampar_Close UpdA_Unfocus Ampar_Open PatP_Red PatP_Focus
    FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus
    PatU_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red FillF_Focus
    FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close
    FillComp_Unfocus2 FillComp_Red FillF_Unfocus FillF_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 95
  end: ᵛInl (Inl ((), (ᵛλx23 ων ↦ ᵛ(), ())))
- id: run-0083
  command: |-
    (ᵛλx0 1∞ ↦
         case 1ν (from (upd (upd new with d29 ↦
                 d29 ◁ E 1∞ ◀
                   (case 1ν (from (upd (upd new with d24 ↦
                            d24 ◁ E 1∞ ◀
                              (upd (upd (case 1ν (from (upd x0 with u8 ↦ u8 ; ᵛE 1∞ ())) of (s9, e10) ↦
                                     case 1ν e10 of E 1∞ u11 ↦ u11 ; s9) with d20 ↦
                                    d20) with d23 ↦
                                 d23)) with u25 ↦
                         u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
                    case 1ν e27 of E 1∞ u28 ↦ u28 ; s26)) with u30 ↦
              u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
         case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
      (to (upd new with d3 ↦ d3 ◁ (,)))
  typed: true
  type: '!1∞ !1∞ ((1 ⊗ 1) ⋉ (⌊1⌋1ν ⊗ ⌊1⌋1ν))'
  rules: |-
    App_Focus1 ToA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillP_Red Ampar_Close ToA_Unfocus ToA_Red App_Unfocus1 App_Red
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 UpdA_Focus UpdA_Focus
    PatP_Focus FromA_Focus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red UpdA_Unfocus
    Ampar_Open Ampar_Close UpdA_Unfocus Ampar_Open Ampar_Close FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red
  steps: 79
  end: ᵛE 1∞ (E 1∞ {32, 33}⟨(□32, □33) ❟ (→32, →33)⟩)
- id: run-0084
  command: |-
    (case 1ν (from (upd (upd new with d2 ↦
             case 1ν (case 1ν (from (upd (upd new with d44 ↦
                        case 1ν (d44 ◁ (,)) of (x47, x48) ↦
                        x48 ◀
                          (d2 ◀ ᵛ() ;
                           upd new with d5 ↦
                             (case 1ν (from (upd (upd new with d29 ↦
                                      d29 ◀
                                        (d5 ◁ E ω↑ ◁ E 1ν ◀
                                           (upd new with d14 ↦
                                            case 1ν (d14 ◁ (,)) of (x17, x18) ↦
                                            x18 ◁∘ to ᵛ() ; x17 ◀ ᵛ() ; ᵛ()) ;
                                         ᵛ())) with u36 ↦
                                   u36 ; ᵛE 1∞ ())) of (s37, e38) ↦
                              case 1ν e38 of E 1∞ u39 ↦ u39 ; s37) ;
                             ᵛ()) ;
                        x47 ◀ ᵛ() ; ᵛ()) with u63 ↦
                     u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
                case 1ν e65 of E 1∞ u66 ↦ u66 ; s64) of (x67, x68) ↦
             case 1ν (case 1ν (from (upd x68 with u71 ↦ u71 ; ᵛE 1∞ ())) of (s72, e73) ↦
                case 1ν e73 of E 1∞ u74 ↦ u74 ; s72) of E ω↑ x75 ↦
             x67) with u79 ↦
          u79 ; ᵛE 1∞ ())) of (s80, e81) ↦
     case 1ν e81 of E 1∞ u82 ↦ u82 ; s80) ;
    ᵛ()
  typed: true
  type: '1'
  rules: |-
    PatU_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red
    PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Focus2 PatU_Focus FillLeaf_Red
    PatU_Unfocus PatU_Red UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatU_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus2 PatU_Focus FillLeaf_Focus1 FillE_Focus
    FillE_Red FillE_Unfocus FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus
    PatP_Red PatU_Focus FillComp_Focus2 ToA_Red FillComp_Unfocus2 FillComp_Red
    PatU_Unfocus PatU_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red
    Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    PatU_Unfocus PatU_Red Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus
    PatU_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red PatP_Unfocus PatP_Red
    PatE_Focus PatP_Focus FromA_Focus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    PatE_Unfocus PatE_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red PatU_Unfocus PatU_Red
  steps: 135
  end: ᵛ()
- id: run-0085
  command: |-
    (case 1ν (from (upd (upd (upd new with d2 ↦
                d2 ◁∘ (ᵛλx5 1ν ↦ x5) (upd new with d6 ↦ d6 ◀ ᵛ()) ;
                upd (upd new with d19 ↦ d19) with d25 ↦ d25 ◀ ᵛ() ; ᵛ()) with d32 ↦
             case 1ν (from (upd d32 with u35 ↦ u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
             case 1ν e37 of E 1∞ u38 ↦ u38 ; s36) with u41 ↦
          u41 ; ᵛE 1∞ ())) of (s42, e43) ↦
     case 1ν e43 of E 1∞ u44 ↦ u44 ; s42) ;
    ᵛ()
  typed: true
  type: '1'
  rules: |-
    PatU_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus FillComp_Focus2 App_Focus1
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Red Ampar_Close
    App_Unfocus1 App_Red FillComp_Unfocus2 FillComp_Red PatU_Unfocus PatU_Red
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red
    Ampar_Close Ampar_Close UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red PatU_Unfocus PatU_Red
  steps: 64
  end: ᵛ()
- id: run-0086
  command: |-
    (ᵛλx0 1ν ↦
         case 1ν x0 of {
           Inl x82 ↦ case 1ν (from (upd (upd new with d190 ↦
                     d190 ◁ Inl ◀
                       (case 1ν x82 of E 1ν x84 ↦
                        case 1ν x84 of (x86, x87) ↦
                        case 1ν (case 1ν (from (upd (upd new with d90 ↦ d90 ◁ Inl ◁∘ new ◀ x87) with u131 ↦
                                u131 ; ᵛE 1∞ ())) of (s132, e133) ↦
                           case 1ν e133 of E 1∞ u134 ↦ u134 ; s132) of {
                          Inl x135 ↦ x135 ;
                            case 1ν (from (upd x86 with u141 ↦ u141 ; ᵛE 1∞ ())) of (s142, e143) ↦
                            case 1ν e143 of E 1∞ u144 ↦ u144 ; s142,
                          Inr x136 ↦ x136 ;
                          case 1ν (from (upd x86 with u147 ↦ u147 ; ᵛE 1∞ ())) of (s148, e149) ↦
                          case 1ν e149 of E 1∞ u150 ↦ u150 ; s148})) with u191 ↦
                  u191 ; ᵛE 1∞ ())) of (s192, e193) ↦
             case 1ν e193 of E 1∞ u194 ↦ u194 ; s192,
           Inr x83 ↦ x83 ;
           case 1ν (from (upd (upd new with d207 ↦
                   d207 ◁ Inr ◀ (upd new with d199 ↦ d199 ◁∘ (upd new with d202 ↦ d202) ◀ ᵛ() ; ᵛ())) with u208 ↦
                u208 ; ᵛE 1∞ ())) of (s209, e210) ↦
           case 1ν e210 of E 1∞ u211 ↦ u211 ; s209})
      (case 1ν (from (upd (upd new with d77 ↦
               d77 ◁ Inl ◀
                 (ᵛλx1 1ν ↦
                      case 1ν (from (upd (upd new with d72 ↦
                              d72 ◁ E 1ν ◀
                                (case 1ν (from (upd (upd new with d67 ↦
                                           d67 ◁ (λx17 1↑^2 ↦
                                            case 1ν (from (upd (upd new with d62 ↦
                                            case 1ν (d62 ◁ (,)) of (d60, d61) ↦
                                            d60 ◀
                                            (upd (case 1ν (from (upd x1 with u13 ↦ u13 ; ᵛE 1∞ ())) of (s14, e15) ↦
                                            case 1ν e15 of E 1∞ u16 ↦ u16 ; s14) with d25 ↦
                                            d25 ◁∘
                                            to (case 1ν (from (upd (upd new with d55 ↦
                                            case 1ν (d55 ◁ (,)) of (d53, d54) ↦
                                            d53 ◀ ᵛ() ;
                                            d54 ◀
                                            (upd new with d28 ↦
                                            d28 ◁∘
                                            (upd new with d31 ↦
                                            d31 ◁∘
                                            (upd new with d34 ↦
                                            upd new with d35 ↦
                                            d35 ◁∘
                                            (upd new with d50 ↦
                                            d50 ◀
                                            (d34 ◁∘
                                            to (case 1ν (from (upd (upd new with d45 ↦
                                            d45 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d40 ↦ d40 ◁ E 1↑^2 ◀ x17) with u41 ↦
                                            u41 ; ᵛE 1∞ ())) of (s42, e43) ↦
                                            case 1ν e43 of E 1∞ u44 ↦ u44 ; s42)) with u46 ↦
                                            u46 ; ᵛE 1∞ ())) of (s47, e48) ↦
                                            case 1ν e48 of E 1∞ u49 ↦ u49 ; s47))))))) with u56 ↦
                                            u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
                                            case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)) ;
                                            d61 ◀ ᵛ()) with u63 ↦
                                            u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
                                            case 1ν e65 of E 1∞ u66 ↦ u66 ; s64)) with u68 ↦
                                        u68 ; ᵛE 1∞ ())) of (s69, e70) ↦
                                   case 1ν e70 of E 1∞ u71 ↦ u71 ; s69)
                                  (upd new with d18 ↦ d18 ◀ ᵛ() ; ᵛ())) with u73 ↦
                           u73 ; ᵛE 1∞ ())) of (s74, e75) ↦
                      case 1ν e75 of E 1∞ u76 ↦ u76 ; s74)
                   ((ᵛλx2 1ν ↦ upd new with d8 ↦ d8 ◀ x2) (upd new with d5 ↦ d5))) with u78 ↦
            u78 ; ᵛE 1∞ ())) of (s79, e80) ↦
       case 1ν e80 of E 1∞ u81 ↦ u81 ; s79)
  typed: true
  type: (1 ⊗ ((!1↑^2 (1 ⋉ 1) ⊕ 1) ⋉ (1 ⋉ 1))) ⊕ (1 ⋉ 1)
  rules: |-
    App_Focus1 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillL_Red FillLeaf_Unfocus1 FillLeaf_Focus2
    App_Focus1 App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    Ampar_Close App_Unfocus1 App_Red UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Red Ampar_Close App_Unfocus1 App_Red PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 App_Focus1 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus FillLeaf_Red PatU_Unfocus
    PatU_Red Ampar_Close App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2
    App_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red
    PatU_Focus FillLeaf_Focus2 UpdA_Focus PatP_Focus FromA_Focus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red UpdA_Unfocus Ampar_Open FillComp_Focus2 ToA_Focus
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus
    FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Focus2 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillComp_Focus2 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus2 FillComp_Focus2 ToA_Focus
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillL_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red ToA_Unfocus ToA_Red
    FillComp_Unfocus2 FillComp_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close FillComp_Unfocus2
    FillComp_Red Ampar_Close Ampar_Close FillComp_Unfocus2 FillComp_Red Ampar_Close
    FillComp_Unfocus2 FillComp_Red Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red ToA_Unfocus ToA_Red
    FillComp_Unfocus2 FillComp_Red Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus
    PatU_Red FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red App_Unfocus1 App_Red PatL_Red
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillL_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatE_Red
    PatP_Red PatS_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillComp_Focus1 FillL_Red
    FillComp_Unfocus1 FillComp_Focus2 NewA_Red FillComp_Unfocus2 FillComp_Red FillLeaf_Unfocus1
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    PatS_Unfocus PatL_Red PatU_Red PatP_Focus FromA_Focus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red
  steps: 339
  end: ᵛInl ((), {}⟨Inl (E 1↑^2 {}⟨() ❟ ()⟩) ❟ {}⟨() ❟ ()⟩⟩)
- id: run-0087
  command: |-
    case 1ν (from (upd (upd new with d73 ↦
            d73 ◁ Inr ◀
              (ᵛλx0 1↑^2 ↦
                   case 1ν (case 1ν (from (upd (upd new with d18 ↦
                              (case 1ν (from (upd (upd new with d32 ↦
                                         d32 ◁ (λx21 ω∞ ↦
                                           (case 1ν (from (upd x21 with u24 ↦ u24 ; ᵛE 1∞ ())) of (s25, e26) ↦
                                            case 1ν e26 of E 1∞ u27 ↦ u27 ; s25) ;
                                           d18 ◁ Inl ◀ ᵛ())) with u33 ↦
                                      u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
                                 case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)
                                (to ᵛ())) with u39 ↦
                           u39 ; ᵛE 1∞ ())) of (s40, e41) ↦
                      case 1ν e41 of E 1∞ u42 ↦ u42 ; s40) of {
                     Inl x43 ↦ case 1ν (from (upd (upd new with d54 ↦
                               case 1ν (d54 ◁ (,)) of (d52, d53) ↦
                               d52 ◀
                                 (case 1ν (from (upd (upd new with d45 ↦ d45 ◁ E 1↑^2 ◀ x0) with u46 ↦
                                       u46 ; ᵛE 1∞ ())) of (s47, e48) ↦
                                  case 1ν e48 of E 1∞ u49 ↦ u49 ; s47) ;
                               d53 ◀ (x43 ; ᵛ())) with u55 ↦
                            u55 ; ᵛE 1∞ ())) of (s56, e57) ↦
                       case 1ν e57 of E 1∞ u58 ↦ u58 ; s56,
                     Inr x44 ↦ x44 ;
                     case 1ν (from (upd (upd new with d68 ↦
                             case 1ν (d68 ◁ (,)) of (d66, d67) ↦
                             d66 ◀
                               (case 1ν (from (upd (upd new with d61 ↦ d61 ◁ E 1↑^2 ◀ x0) with u62 ↦
                                     u62 ; ᵛE 1∞ ())) of (s63, e64) ↦
                                case 1ν e64 of E 1∞ u65 ↦ u65 ; s63) ;
                             d67 ◀ ᵛ()) with u69 ↦
                          u69 ; ᵛE 1∞ ())) of (s70, e71) ↦
                     case 1ν e71 of E 1∞ u72 ↦ u72 ; s70})
                ((ᵛλx1 1ν ↦
                     (case 1ν (from (upd x1 with u10 ↦ u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
                        case 1ν e12 of E 1∞ u13 ↦ u13 ; s11)
                       ᵛ())
                  (to (ᵛλx2 1↑^2 ↦
                     case 1ν (from (upd (upd new with d3 ↦ d3 ◁ E 1↑^2 ◀ x2) with u4 ↦ u4 ; ᵛE 1∞ ())) of (s5, e6) ↦
                     case 1ν e6 of E 1∞ u7 ↦ u7 ; s5)))) with u74 ↦
         u74 ; ᵛE 1∞ ())) of (s75, e76) ↦
    case 1ν e76 of E 1∞ u77 ↦ u77 ; s75
  typed: true
  type: 1 ⊕ (!1↑^2 !1↑^2 1 ⊗ 1)
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillR_Red FillLeaf_Unfocus1 FillLeaf_Focus2 App_Focus1
    App_Focus1 ToA_Red App_Unfocus1 App_Red App_Focus2 PatP_Focus
    FromA_Focus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus1 App_Red
    PatS_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open App_Focus1 ToA_Red App_Unfocus1 App_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red App_Unfocus2 App_Red PatU_Focus PatP_Focus FromA_Focus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red PatU_Unfocus PatU_Red FillLeaf_Focus1
    FillL_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red PatS_Unfocus PatL_Red PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus
    PatU_Red FillLeaf_Focus2 PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 185
  end: ᵛInr (E 1↑^2 (E 1↑^2 ()), ())
- id: run-0088
  command: |-
    (ᵛλx2505 1ν ↦
         (case 1ν (from (upd (upd new with d2568 ↦
                    d2568 ◁ (λx2533 1ν ↦
                      x2533 ;
                      (case 1ν (from (upd (upd new with d2549 ↦ d2549 ◀ ᵛ() ; ᵛ()) with u2562 ↦
                            u2562 ; ᵛE 1∞ ())) of (s2563, e2564) ↦
                       case 1ν e2564 of E 1∞ u2565 ↦ u2565 ; s2563) ;
                      case 1ν (from (upd x2505 with u2556 ↦ u2556 ; ᵛE 1∞ ())) of (s2557, e2558) ↦
                      case 1ν e2558 of E 1∞ u2559 ↦ u2559 ; s2557)) with u2569 ↦
                 u2569 ; ᵛE 1∞ ())) of (s2570, e2571) ↦
            case 1ν e2571 of E 1∞ u2572 ↦ u2572 ; s2570)
           (case 1ν (from (upd (upd new with d2536 ↦ d2536 ◁∘ to ᵛ()) with u2541 ↦ u2541 ; ᵛE 1∞ ())) of (s2542, e2543) ↦
            case 1ν e2543 of E 1∞ u2544 ↦ u2544 ; s2542))
      (upd new with d2527 ↦
         d2527 ◀
           (upd (case 1ν (from (upd (upd new with d2508 ↦
                       (case 1ν (from (upd (upd new with d2516 ↦
                                  d2516 ◁ (λx2514 ω↑ ↦ d2508 ◀ (upd new with d2513 ↦ d2513))) with u2517 ↦
                               u2517 ; ᵛE 1∞ ())) of (s2518, e2519) ↦
                          case 1ν e2519 of E 1∞ u2520 ↦ u2520 ; s2518)
                         (upd new with d2515 ↦ d2515)) with u2523 ↦
                    u2523 ; ᵛE 1∞ ())) of (s2524, e2525) ↦
               case 1ν e2525 of E 1∞ u2526 ↦ u2526 ; s2524) with d2532 ↦
              d2532))
  typed: true
  type: 1 ⋉ ⌊1⌋1ν
  rules: |-
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus2
    UpdA_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open Ampar_Close App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2
    App_Red FillLeaf_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red UpdA_Unfocus Ampar_Open Ampar_Close FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close App_Unfocus1 App_Red App_Focus1 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillComp_Focus2 ToA_Red FillComp_Unfocus2 FillComp_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red App_Unfocus1 App_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    App_Unfocus2 App_Red PatU_Red PatU_Focus PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus
    FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red PatU_Unfocus PatU_Red PatP_Focus FromA_Focus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red
  steps: 153
  end: '{15}⟨□15 ❟ →15⟩'
- id: run-0089
  command: |-
    (case 1ν (from (upd (upd new with d62 ↦
               d62 ◁ (λx61 ω↑ ↦
                 upd (upd new with d2 ↦
                      d2 ◁∘
                        ((case 1ν (from (upd (upd new with d7 ↦ d7 ◀ (ᵛλx10 1ν ↦ x10 ; ᵛ()) ; ᵛ()) with u17 ↦
                                 u17 ; ᵛE 1∞ ())) of (s18, e19) ↦
                            case 1ν e19 of E 1∞ u20 ↦ u20 ; s18)
                           ᵛ() ;
                         new) ◁ Inr ◀
                        (ᵛλx29 1∞ ↦
                             case 1∞ x29 of (x30, x31) ↦
                             x30 ;
                             case 1ν (from (upd (upd new with d42 ↦
                                     d42 ◁ (λx34 1ν ↦
                                       case 1ν (from (upd (upd new with d37 ↦
                                            case 1ν (d37 ◁ (,)) of (d35, d36) ↦ d35 ◀ x31 ; d36 ◀ x34) with u38 ↦
                                            u38 ; ᵛE 1∞ ())) of (s39, e40) ↦
                                       case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)) with u43 ↦
                                  u43 ; ᵛE 1∞ ())) of (s44, e45) ↦
                             case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)
                          ᵛ((), ()) ;
                      ᵛλx49 1ν ↦ x49) with d52 ↦
                   case 1ν (from (upd (d52 (to ᵛ())) with u57 ↦ u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
                   case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)) with u63 ↦
            u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
       case 1ν e65 of E 1∞ u66 ↦ u66 ; s64)
      (ᵛE 1∞ ())
  typed: true
  type: (1 ⊕ (1 1ν⊸ 1 ⊗ 1)) ⋉ 1
  rules: |-
    App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red App_Unfocus2 App_Red UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus FillLeaf_Focus1 FillR_Focus
    FillComp_Focus2 PatU_Focus App_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus FillLeaf_Red
    PatU_Unfocus PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red App_Unfocus2 App_Red PatU_Red PatU_Unfocus PatU_Red
    NewA_Red FillComp_Unfocus2 FillComp_Red FillR_Unfocus FillR_Red FillLeaf_Unfocus1
    FillLeaf_Focus2 App_Red PatP_Red PatU_Red PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatP_Focus FromA_Focus UpdA_Focus App_Focus1 ToA_Red App_Unfocus1
    App_Red UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close
  steps: 114
  end: |-
    {}⟨Inr (ᵛλx34 1ν ↦
         case 1ν (from (upd (upd new with d37 ↦
                 case 1ν (d37 ◁ (,)) of (d35, d36) ↦ d35 ◀ ᵛ() ; d36 ◀ x34) with u38 ↦
              u38 ; ᵛE 1∞ ())) of (s39, e40) ↦
         case 1ν e40 of E 1∞ u41 ↦ u41 ; s39) ❟
      ()⟩
- id: run-0090
  command: |-
    (ᵛλx0 1ν ↦
         upd (upd x0 with d86 ↦
              case 1ν (from (upd (upd new with d87 ↦ d87 ◁ E 1ν ◀ d86) with u88 ↦ u88 ; ᵛE 1∞ ())) of (s89, e90) ↦
              case 1ν e90 of E 1∞ u91 ↦ u91 ; s89) with d94 ↦
           case 1ν (from (upd (upd new with d97 ↦
                   case 1ν (d97 ◁ (,)) of (d95, d96) ↦ d95 ◀ d94 ; d96 ◀ ᵛ()) with u98 ↦
                u98 ; ᵛE 1∞ ())) of (s99, e100) ↦
           case 1ν e100 of E 1∞ u101 ↦ u101 ; s99)
      ((ᵛλx1 1↑ ↦
           upd new with d8 ↦
             case 1ν (from (upd (upd new with d11 ↦
                     d11 ◀
                       (d8 ◁∘
                         (upd new with d16 ↦
                            case 1ν (from (upd (upd new with d71 ↦
                                    case 1ν (d71 ◁ (,)) of (d69, d70) ↦
                                    d69 ◀
                                      (case 1ν (from (upd (upd new with d60 ↦
                                            d60 ◁ (λx17 1ν ↦
                                            case 1ν (from (upd (upd new with d55 ↦
                                            case 1ν (d55 ◁ (,)) of (d53, d54) ↦
                                            d53 ◀ ᵛ() ;
                                            d54 ◀
                                            (case 1ν (from (upd (upd new with d48 ↦
                                            case 1ν (d48 ◁ (,)) of (d46, d47) ↦
                                            d46 ◀
                                            (case 1ν (from (upd (upd new with d36 ↦
                                            d36 ◁ E 1↑ ◀
                                            (case 1ν (from (upd (upd new with d31 ↦
                                            d31 ◁ E 1ν ◀
                                            (upd new with d18 ↦
                                            d18 ◁∘
                                            to (case 1ν (from (upd (upd new with d26 ↦
                                            d26 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d21 ↦ d21 ◁ E 1↑ ◀ x1) with u22 ↦
                                            u22 ; ᵛE 1∞ ())) of (s23, e24) ↦
                                            case 1ν e24 of E 1∞ u25 ↦ u25 ; s23)) with u27 ↦
                                            u27 ; ᵛE 1∞ ())) of (s28, e29) ↦
                                            case 1ν e29 of E 1∞ u30 ↦ u30 ; s28))) with u32 ↦
                                            u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
                                            case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)) with u37 ↦
                                            u37 ; ᵛE 1∞ ())) of (s38, e39) ↦
                                            case 1ν e39 of E 1∞ u40 ↦ u40 ; s38) ;
                                            d47 ◀
                                            (case 1ν (from (upd (upd new with d41 ↦ d41 ◁ E 1ν ◀ x17) with u42 ↦
                                            u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
                                            case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)) with u49 ↦
                                            u49 ; ᵛE 1∞ ())) of (s50, e51) ↦
                                            case 1ν e51 of E 1∞ u52 ↦ u52 ; s50)) with u56 ↦
                                            u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
                                            case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)) with u61 ↦
                                            u61 ; ᵛE 1∞ ())) of (s62, e63) ↦
                                       case 1ν e63 of E 1∞ u64 ↦ u64 ; s62) ;
                                    d70 ◀ (d16 ◀ ᵛ() ; ᵛ())) with u72 ↦
                                 u72 ; ᵛE 1∞ ())) of (s73, e74) ↦
                            case 1ν e74 of E 1∞ u75 ↦ u75 ; s73)) ;
                     ᵛ()) with u80 ↦
                  u80 ; ᵛE 1∞ ())) of (s81, e82) ↦
             case 1ν e82 of E 1∞ u83 ↦ u83 ; s81)
        (upd (upd new with d4 ↦ d4) with d7 ↦ d7))
  typed: true
  type: 1 ⋉ (!1ν ((1 1ν⊸ 1 ⊗ (!1↑ !1ν ((!1↑ (1 ⋉ ⌊1⌋1ν) ⊕ 1) ⋉ 1) ⊗ !1ν 1)) ⊗ 1) ⊗ 1)
  rules: |-
    App_Focus1 App_Focus1 UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open Ampar_Close UpdA_Unfocus Ampar_Open Ampar_Close App_Unfocus1
    App_Red UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatU_Focus FillLeaf_Focus2 FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red
    PatU_Focus FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus
    PatU_Red FillLeaf_Focus2 PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red Ampar_Close FillComp_Unfocus2 FillComp_Red FillLeaf_Unfocus2 FillLeaf_Red
    PatU_Unfocus PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red Ampar_Close App_Unfocus1 App_Red UpdA_Focus Ampar_Open
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red
    PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close
  steps: 161
  end: |-
    {}⟨() ❟
      (E 1ν (ᵛλx17 1ν ↦
              case 1ν (from (upd (upd new with d55 ↦
                      case 1ν (d55 ◁ (,)) of (d53, d54) ↦
                      d53 ◀ ᵛ() ;
                      d54 ◀
                        (case 1ν (from (upd (upd new with d48 ↦
                                 case 1ν (d48 ◁ (,)) of (d46, d47) ↦
                                 d46 ◀
                                   (case 1ν (from (upd (upd new with d36 ↦
                                            d36 ◁ E 1↑ ◀
                                            (case 1ν (from (upd (upd new with d31 ↦
                                            d31 ◁ E 1ν ◀
                                            (upd new with d18 ↦
                                            d18 ◁∘
                                            to (case 1ν (from (upd (upd new with d26 ↦
                                            d26 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d21 ↦
                                            d21 ◁ E 1↑ ◀ {7}⟨□7 ❟ →7⟩) with u22 ↦
                                            u22 ; ᵛE 1∞ ())) of (s23, e24) ↦
                                            case 1ν e24 of E 1∞ u25 ↦ u25 ; s23)) with u27 ↦
                                            u27 ; ᵛE 1∞ ())) of (s28, e29) ↦
                                            case 1ν e29 of E 1∞ u30 ↦ u30 ; s28))) with u32 ↦
                                            u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
                                            case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)) with u37 ↦
                                         u37 ; ᵛE 1∞ ())) of (s38, e39) ↦
                                    case 1ν e39 of E 1∞ u40 ↦ u40 ; s38) ;
                                 d47 ◀
                                   (case 1ν (from (upd (upd new with d41 ↦ d41 ◁ E 1ν ◀ x17) with u42 ↦
                                         u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
                                    case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)) with u49 ↦
                              u49 ; ᵛE 1∞ ())) of (s50, e51) ↦
                         case 1ν e51 of E 1∞ u52 ↦ u52 ; s50)) with u56 ↦
                   u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
              case 1ν e58 of E 1∞ u59 ↦ u59 ; s57,
            ()),
          ())⟩
- id: run-0091
  command: |-
    case 1ν (from (upd (upd new with d138 ↦
            d138 ◁ Inl ◀
              (upd (upd (upd new with d2 ↦
                       (case 1ν (from (upd (upd new with d120 ↦
                                  d120 ◁ (λx3 ω∞ ↦
                                    (case 1ν (from (upd (upd new with d115 ↦
                                            d115 ◁ (λx23 1∞ ↦
                                            upd (upd x23 with d27 ↦
                                            case 1ν (from (upd (upd new with d38 ↦
                                            d38 ◁ (λx28 ω∞ ↦
                                            d27 ◀ ᵛ() ;
                                            case 1ν (from (upd (upd new with d33 ↦
                                            d33 ◁ E 1↑ ◀
                                            (case 1ν (from (upd x3 with u19 ↦ u19 ; ᵛE 1∞ ())) of (s20, e21) ↦
                                            case 1ν e21 of E 1∞ u22 ↦ u22 ; s20)) with u34 ↦
                                            u34 ; ᵛE 1∞ ())) of (s35, e36) ↦
                                            case 1ν e36 of E 1∞ u37 ↦ u37 ; s35)) with u39 ↦
                                            u39 ; ᵛE 1∞ ())) of (s40, e41) ↦
                                            case 1ν e41 of E 1∞ u42 ↦ u42 ; s40) with d45 ↦
                                            case 1ν (d45 ᵛ()) of E 1↑ x48 ↦
                                            case 1ν (from (upd (upd new with d110 ↦
                                            case 1ν (d110 ◁ (,)) of (d108, d109) ↦
                                            d108 ◀
                                            (case 1ν (from (upd (upd new with d103 ↦
                                            case 1ν (d103 ◁ (,)) of (d101, d102) ↦
                                            d101 ◀ ᵛ() ;
                                            d102 ◀
                                            (case 1ν (from (upd (upd new with d96 ↦
                                            d96 ◁ (λx50 1ν ↦
                                            x50 ;
                                            case 1ν (from (upd (upd new with d91 ↦
                                            case 1ν (d91 ◁ (,)) of (d89, d90) ↦
                                            d89 ◀ ᵛ() ;
                                            d90 ◀
                                            (case 1ν (from (upd (upd new with d84 ↦
                                            case 1ν (d84 ◁ (,)) of (d82, d83) ↦
                                            d82 ◀
                                            (case 1ν (from (upd (upd new with d77 ↦
                                            case 1ν (d77 ◁ (,)) of (d75, d76) ↦
                                            d75 ◀
                                            (case 1ν (from (upd (upd new with d58 ↦
                                            d58 ◁ E 1↑ ◀
                                            (case 1ν (from (upd (upd new with d53 ↦ d53 ◁ Inl ◀ x48) with u54 ↦
                                            u54 ; ᵛE 1∞ ())) of (s55, e56) ↦
                                            case 1ν e56 of E 1∞ u57 ↦ u57 ; s55)) with u59 ↦
                                            u59 ; ᵛE 1∞ ())) of (s60, e61) ↦
                                            case 1ν e61 of E 1∞ u62 ↦ u62 ; s60) ;
                                            d76 ◀
                                            (case 1ν (from (upd (upd new with d70 ↦
                                            case 1ν (d70 ◁ (,)) of (d68, d69) ↦
                                            d68 ◀
                                            (case 1ν (from (upd (upd new with d63 ↦ d63 ◁ E 1↑ ◀ d2) with u64 ↦
                                            u64 ; ᵛE 1∞ ())) of (s65, e66) ↦
                                            case 1ν e66 of E 1∞ u67 ↦ u67 ; s65) ;
                                            d69 ◀ ᵛ()) with u71 ↦
                                            u71 ; ᵛE 1∞ ())) of (s72, e73) ↦
                                            case 1ν e73 of E 1∞ u74 ↦ u74 ; s72)) with u78 ↦
                                            u78 ; ᵛE 1∞ ())) of (s79, e80) ↦
                                            case 1ν e80 of E 1∞ u81 ↦ u81 ; s79) ;
                                            d83 ◀ ᵛ()) with u85 ↦
                                            u85 ; ᵛE 1∞ ())) of (s86, e87) ↦
                                            case 1ν e87 of E 1∞ u88 ↦ u88 ; s86)) with u92 ↦
                                            u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
                                            case 1ν e94 of E 1∞ u95 ↦ u95 ; s93)) with u97 ↦
                                            u97 ; ᵛE 1∞ ())) of (s98, e99) ↦
                                            case 1ν e99 of E 1∞ u100 ↦ u100 ; s98)) with u104 ↦
                                            u104 ; ᵛE 1∞ ())) of (s105, e106) ↦
                                            case 1ν e106 of E 1∞ u107 ↦ u107 ; s105) ;
                                            d109 ◀ ᵛ()) with u111 ↦
                                            u111 ; ᵛE 1∞ ())) of (s112, e113) ↦
                                            case 1ν e113 of E 1∞ u114 ↦ u114 ; s112)) with u116 ↦
                                            u116 ; ᵛE 1∞ ())) of (s117, e118) ↦
                                       case 1ν e118 of E 1∞ u119 ↦ u119 ; s117)
                                      (upd new with d24 ↦ d24))) with u121 ↦
                               u121 ; ᵛE 1∞ ())) of (s122, e123) ↦
                          case 1ν e123 of E 1∞ u124 ↦ u124 ; s122)
                         ((ᵛλx4 1↑ ↦
                              upd new with d5 ↦
                                d5 ◀
                                  (case 1ν (from (upd (upd new with d12 ↦
                                           d12 ◁ E 1↑ ◀ (case 1ν x4 of (x8, x9) ↦ x8 ; x9)) with u13 ↦
                                        u13 ; ᵛE 1∞ ())) of (s14, e15) ↦
                                   case 1ν e15 of E 1∞ u16 ↦ u16 ; s14))
                           ᵛ((), ()))) with d127 ↦
                    upd d127 with d130 ↦ case 1ν d130 of (x131, x132) ↦ x132 ; x131) with d137 ↦
                 d137)) with u139 ↦
         u139 ; ᵛE 1∞ ())) of (s140, e141) ↦
    case 1ν e141 of E 1∞ u142 ↦ u142 ; s140
  typed: true
  type: (1 ⋉ (1 ⋉ (1 ⊗ (1 1ν⊸ 1 ⊗ ((!1↑ (!1↑ 1 ⊕ 1) ⊗ (!1↑ ⌊1⌋1ν ⊗ 1)) ⊗ 1))))) ⊕ 1
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillL_Red FillLeaf_Unfocus1 FillLeaf_Focus2 UpdA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open App_Focus1
    App_Red UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close App_Unfocus1
    App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red App_Unfocus2 App_Red App_Focus1 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close App_Unfocus1 App_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red App_Unfocus2 App_Red UpdA_Focus Ampar_Open PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatE_Focus App_Red PatU_Focus
    FillLeaf_Red PatU_Unfocus PatU_Red PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red
    FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red PatE_Unfocus PatE_Red PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red
    PatU_Unfocus PatU_Red FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red Ampar_Close Ampar_Close UpdA_Unfocus
    Ampar_Open Ampar_Open PatP_Red PatU_Red Ampar_Close Ampar_Close
    UpdA_Unfocus Ampar_Open Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 274
  end: |-
    ᵛInl {31}⟨□31 ❟
      {}⟨() ❟
          ((),
              ᵛλx50 1ν ↦
                x50 ;
                case 1ν (from (upd (upd new with d91 ↦
                        case 1ν (d91 ◁ (,)) of (d89, d90) ↦
                        d89 ◀ ᵛ() ;
                        d90 ◀
                          (case 1ν (from (upd (upd new with d84 ↦
                                   case 1ν (d84 ◁ (,)) of (d82, d83) ↦
                                   d82 ◀
                                     (case 1ν (from (upd (upd new with d77 ↦
                                            case 1ν (d77 ◁ (,)) of (d75, d76) ↦
                                            d75 ◀
                                            (case 1ν (from (upd (upd new with d58 ↦
                                            d58 ◁ E 1↑ ◀
                                            (case 1ν (from (upd (upd new with d53 ↦
                                            d53 ◁ Inl ◀ ᵛE 1↑ ()) with u54 ↦
                                            u54 ; ᵛE 1∞ ())) of (s55, e56) ↦
                                            case 1ν e56 of E 1∞ u57 ↦ u57 ; s55)) with u59 ↦
                                            u59 ; ᵛE 1∞ ())) of (s60, e61) ↦
                                            case 1ν e61 of E 1∞ u62 ↦ u62 ; s60) ;
                                            d76 ◀
                                            (case 1ν (from (upd (upd new with d70 ↦
                                            case 1ν (d70 ◁ (,)) of (d68, d69) ↦
                                            d68 ◀
                                            (case 1ν (from (upd (upd new with d63 ↦ d63 ◁ E 1↑ ◀ →31) with u64 ↦
                                            u64 ; ᵛE 1∞ ())) of (s65, e66) ↦
                                            case 1ν e66 of E 1∞ u67 ↦ u67 ; s65) ;
                                            d69 ◀ ᵛ()) with u71 ↦
                                            u71 ; ᵛE 1∞ ())) of (s72, e73) ↦
                                            case 1ν e73 of E 1∞ u74 ↦ u74 ; s72)) with u78 ↦
                                           u78 ; ᵛE 1∞ ())) of (s79, e80) ↦
                                      case 1ν e80 of E 1∞ u81 ↦ u81 ; s79) ;
                                   d83 ◀ ᵛ()) with u85 ↦
                                u85 ; ᵛE 1∞ ())) of (s86, e87) ↦
                           case 1ν e87 of E 1∞ u88 ↦ u88 ; s86)) with u92 ↦
                     u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
                case 1ν e94 of E 1∞ u95 ↦ u95 ; s93)⟩⟩
- id: run-0092
  command: |-
    (ᵛλx1857 1∞ ↦
         (ᵛλx1866 1ν ↦ x1866 ; upd new with d1877 ↦ d1877 ◁ ())
           (case 1ν (from (upd x1857 with u1869 ↦ u1869 ; ᵛE 1∞ ())) of (s1870, e1871) ↦
            case 1ν e1871 of E 1∞ u1872 ↦ u1872 ; s1870))
      (upd (upd new with d1860 ↦ d1860) with d1863 ↦ d1863 ◀ ᵛ())
  typed: true
  type: 1 ⋉ 1
  rules: |-
    App_Focus1 UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    Ampar_Close UpdA_Unfocus Ampar_Open FillLeaf_Red Ampar_Close App_Unfocus1
    App_Red App_Focus1 PatP_Focus FromA_Focus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red App_Unfocus1 App_Red PatU_Red UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillU_Red Ampar_Close
  steps: 34
  end: '{}⟨() ❟ ()⟩'
- id: run-0093
  command: |-
    upd new with d2 ↦
      d2 ◁ E 1ν ◁ Inr ◁ (λx9 ω↑ ↦
        (case 1ν (from (upd (upd new with d29 ↦ d29 ◁ (λx10 ω↑ ↦ upd new with d28 ↦ d28)) with u30 ↦
                u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
           case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
          (x9 ;
           (case 1ν (from (upd (upd new with d15 ↦ d15 ◀ ᵛ()) with u20 ↦ u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
            case 1ν e22 of E 1∞ u23 ↦ u23 ; s21) ;
           ᵛ())) ;
      (ᵛλx36 1ν ↦
           (case 1ν (from (upd x36 with u50 ↦ u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
            case 1ν e52 of E 1∞ u53 ↦ u53 ; s51) ;
           (case 1ν (from (upd (upd (upd (upd (upd new with d47 ↦ d47) with d58 ↦ d58) with d61 ↦ d61) with d64 ↦
                    d64 ◁ () ; ᵛ()) with u71 ↦
                 u71 ; ᵛE 1∞ ())) of (s72, e73) ↦
            case 1ν e73 of E 1∞ u74 ↦ u74 ; s72) ;
           ᵛ())
        (upd new with d37 ↦ d37 ◁∘ (upd new with d40 ↦ d40) ◀ ᵛ() ; ᵛ())
  typed: true
  type: '!1ν (1 ⊕ (1 ω↑⊸ 1 ⋉ ⌊1⌋1ν)) ⋉ 1'
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus FillF_Focus
    FillR_Focus FillE_Red FillR_Unfocus FillR_Red FillF_Unfocus FillF_Red
    PatU_Unfocus PatU_Red App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatU_Focus FillLeaf_Focus1 FillComp_Focus2 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open Ampar_Close FillComp_Unfocus2 FillComp_Red FillLeaf_Unfocus1
    FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close App_Unfocus1 App_Red
    PatU_Focus PatP_Focus FromA_Focus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    PatU_Unfocus PatU_Red PatU_Focus PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus UpdA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open Ampar_Close UpdA_Unfocus Ampar_Open Ampar_Close UpdA_Unfocus
    Ampar_Open Ampar_Close UpdA_Unfocus Ampar_Open PatU_Focus FillU_Red
    PatU_Unfocus PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red PatU_Unfocus PatU_Red Ampar_Close
  steps: 88
  end: |-
    {}⟨E 1ν (Inr (ᵛλx9 ω↑ ↦
         (case 1ν (from (upd (upd new with d29 ↦ d29 ◁ (λx10 ω↑ ↦ upd new with d28 ↦ d28)) with u30 ↦
                 u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
            case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
           (x9 ;
            (case 1ν (from (upd (upd new with d15 ↦ d15 ◀ ᵛ()) with u20 ↦ u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
             case 1ν e22 of E 1∞ u23 ↦ u23 ; s21) ;
            ᵛ()))) ❟
      ()⟩
- id: run-0094
  command: |-
    case 1ν (from (upd (upd new with d1856 ↦
            case 1ν (from (upd (upd new with d1864 ↦
                    case 1ν (case 1ν (from (upd (upd new with d1867 ↦
                               d1867 ◀
                                 (case 1ν (from (upd (upd new with d1870 ↦
                                          d1870 ◁ E 1↑ ◀ (d1856 ◁∘ (upd new with d1861 ↦ d1861))) with u1871 ↦
                                       u1871 ; ᵛE 1∞ ())) of (s1872, e1873) ↦
                                  case 1ν e1873 of E 1∞ u1874 ↦ u1874 ; s1872)) with u1877 ↦
                            u1877 ; ᵛE 1∞ ())) of (s1878, e1879) ↦
                       case 1ν e1879 of E 1∞ u1880 ↦ u1880 ; s1878) of E 1↑ x1881 ↦
                    d1864 ◀ (x1881 ◀ ᵛ())) with u1889 ↦
                 u1889 ; ᵛE 1∞ ())) of (s1890, e1891) ↦
            case 1ν e1891 of E 1∞ u1892 ↦ u1892 ; s1890) with u1895 ↦
         u1895 ; ᵛE 1∞ ())) of (s1896, e1897) ↦
    case 1ν e1897 of E 1∞ u1898 ↦ u1898 ; s1896
  typed: true
  type: '1'
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatE_Focus PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 FillComp_Focus2 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close FillComp_Unfocus2 FillComp_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red PatE_Unfocus PatE_Red FillLeaf_Focus2 FillLeaf_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 96
  end: ᵛ()
- id: run-0095
  command: |-
    (ᵛλx1664 1ν ↦ x1664)
      (upd new with d1708 ↦
         case 1ν (from (upd (upd new with d1728 ↦
                 case 1ν (d1728 ◁ (,)) of (d1726, d1727) ↦
                 d1726 ◀ (d1708 ◀ ᵛ()) ;
                 d1727 ◀
                   (case 1ν (from (upd (upd new with d1721 ↦
                            d1721 ◁ Inr ◀
                              (upd new with d1711 ↦
                                 d1711 ◀
                                   (case 1ν (from (upd (upd new with d1714 ↦
                                            d1714 ◁ E 1↑ ◀
                                            (upd new with d1667 ↦
                                            (case 1ν (from (upd (upd new with d1701 ↦
                                            d1701 ◁ (λx1681 1↑^2 ↦
                                            d1667 ◁ Inl ◁∘
                                            (ᵛλx1672 ω∞ ↦
                                            case 1ν x1672 of {Inl x1679 ↦ x1679, Inr x1680 ↦ x1680})
                                            (case 1ν (from (upd (upd new with d1674 ↦
                                            d1674 ◁ Inr ◀ (upd new with d1673 ↦ d1673)) with u1675 ↦
                                            u1675 ; ᵛE 1∞ ())) of (s1676, e1677) ↦
                                            case 1ν e1677 of E 1∞ u1678 ↦ u1678 ; s1676) ◁ (λx1684 ω∞ ↦
                                            case 1ν (from (upd (upd new with d1696 ↦
                                            d1696 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d1691 ↦
                                            d1691 ◁ E 1↑ ◀
                                            (case 1ν (from (upd x1681 with u1687 ↦ u1687 ; ᵛE 1∞ ())) of (s1688, e1689) ↦
                                            case 1ν e1689 of E 1∞ u1690 ↦ u1690 ; s1688)) with u1692 ↦
                                            u1692 ; ᵛE 1∞ ())) of (s1693, e1694) ↦
                                            case 1ν e1694 of E 1∞ u1695 ↦ u1695 ; s1693)) with u1697 ↦
                                            u1697 ; ᵛE 1∞ ())) of (s1698, e1699) ↦
                                            case 1ν e1699 of E 1∞ u1700 ↦ u1700 ; s1698))) with u1702 ↦
                                            u1702 ; ᵛE 1∞ ())) of (s1703, e1704) ↦
                                            case 1ν e1704 of E 1∞ u1705 ↦ u1705 ; s1703)
                                            (to (ᵛInr ())))) with u1715 ↦
                                         u1715 ; ᵛE 1∞ ())) of (s1716, e1717) ↦
                                    case 1ν e1717 of E 1∞ u1718 ↦ u1718 ; s1716) ;
                                 ᵛ())) with u1722 ↦
                         u1722 ; ᵛE 1∞ ())) of (s1723, e1724) ↦
                    case 1ν e1724 of E 1∞ u1725 ↦ u1725 ; s1723)) with u1729 ↦
              u1729 ; ᵛE 1∞ ())) of (s1730, e1731) ↦
         case 1ν e1731 of E 1∞ u1732 ↦ u1732 ; s1730)
  typed: true
  type: 1 ⋉ (1 ⊗ (1 ⊕ (!1↑ (((1 ω∞⊸ !1↑ (1 ⊕ 1) ⊕ 1) ⊕ 1) ⋉ 1) ⋉ 1)))
  rules: |-
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Focus2
    FillLeaf_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillR_Red FillLeaf_Unfocus1 FillLeaf_Focus2 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open App_Focus1 ToA_Red App_Unfocus1 App_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red App_Unfocus2 App_Red FillF_Focus FillComp_Focus1 FillL_Red
    FillComp_Unfocus1 FillComp_Focus2 App_Focus1 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillR_Red
    FillLeaf_Unfocus1 FillLeaf_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red App_Unfocus1 App_Red PatR_Red FillComp_Unfocus2
    FillComp_Red FillF_Unfocus FillF_Red Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    Ampar_Close App_Unfocus1 App_Red
  steps: 171
  end: |-
    {}⟨() ❟
      ((),
          Inr {}⟨E 1↑ {}⟨Inl (ᵛλx1684 ω∞ ↦
                 case 1ν (from (upd (upd new with d1696 ↦
                         d1696 ◁ Inl ◀
                           (case 1ν (from (upd (upd new with d1691 ↦
                                    d1691 ◁ E 1↑ ◀
                                      (case 1ν (from (upd {}⟨Inr () ❟ ()⟩ with u1687 ↦ u1687 ; ᵛE 1∞ ())) of (s1688, e1689) ↦
                                       case 1ν e1689 of E 1∞ u1690 ↦ u1690 ; s1688)) with u1692 ↦
                                 u1692 ; ᵛE 1∞ ())) of (s1693, e1694) ↦
                            case 1ν e1694 of E 1∞ u1695 ↦ u1695 ; s1693)) with u1697 ↦
                      u1697 ; ᵛE 1∞ ())) of (s1698, e1699) ↦
                 case 1ν e1699 of E 1∞ u1700 ↦ u1700 ; s1698) ❟
              ()⟩ ❟
            ()⟩)⟩
- id: run-0096
  command: |-
    (ᵛλx0 1∞ ↦
         case 1ν (case 1ν (from (upd (upd (upd x0 with d36 ↦
                       case 1ν d36 of {
                         Inl x37 ↦ x37 ; upd new with d43 ↦ d43,
                         Inr x38 ↦ x38 ;
                         upd new with d93 ↦
                           (d93 ◁∘
                               (upd (upd (upd new with d48 ↦
                                        case 1ν (from (upd (upd new with d52 ↦
                                            d52 ◁ (λx49 1ν ↦ x49 ; d48)) with u53 ↦
                                            u53 ; ᵛE 1∞ ())) of (s54, e55) ↦
                                        case 1ν e55 of E 1∞ u56 ↦ u56 ; s54) with d59 ↦
                                     d59) with d67 ↦
                                  d67))
                             ᵛ()}) with d112 ↦
                    case 1ν (from (upd (upd d112 with d115 ↦ d115 ◀ ᵛ()) with u120 ↦ u120 ; ᵛE 1∞ ())) of (s121, e122) ↦
                    case 1ν e122 of E 1∞ u123 ↦ u123 ; s121) with u126 ↦
                 u126 ; ᵛE 1∞ ())) of (s127, e128) ↦
            case 1ν e128 of E 1∞ u129 ↦ u129 ; s127) of {
           Inl x130 ↦ x130 ; ᵛ(),
           Inr x131 ↦ x131})
      ((ᵛλx1 1ν ↦
           (case 1ν (from (upd x1 with u16 ↦ u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
            case 1ν e18 of E 1∞ u19 ↦ u19 ; s17) ;
           upd new with d24 ↦
             case 1ν (from (upd (upd new with d29 ↦ d29 ◁ Inr ◀ (d24 ◁ Inl ◀ ᵛ())) with u30 ↦
                  u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
             case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
        (upd (upd new with d4 ↦ d4 ◁∘ new) with d9 ↦ d9 ◀ ᵛ() ; ᵛ()))
  typed: true
  type: '1'
  rules: |-
    App_Focus1 App_Focus1 UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillComp_Focus2 NewA_Red FillComp_Unfocus2 FillComp_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red
    Ampar_Close App_Unfocus1 App_Red PatU_Focus PatP_Focus FromA_Focus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red PatU_Unfocus PatU_Red UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillR_Red
    FillLeaf_Unfocus1 FillLeaf_Focus2 FillLeaf_Focus1 FillL_Red FillLeaf_Unfocus1 FillLeaf_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red Ampar_Close App_Unfocus1 App_Red PatS_Focus PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus Ampar_Open PatR_Red PatU_Red
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open App_Focus2 FillComp_Focus2
    UpdA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open Ampar_Close UpdA_Unfocus
    Ampar_Open Ampar_Close FillComp_Unfocus2 FillComp_Red App_Unfocus2 App_Red
    PatU_Red Ampar_Close Ampar_Close UpdA_Unfocus Ampar_Open PatP_Focus
    FromA_Focus UpdA_Focus Ampar_Open FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red PatS_Unfocus PatL_Red PatU_Red
  steps: 155
  end: ᵛ()
- id: run-0097
  command: |-
    (case 1ν (from (upd (upd new with d2 ↦ d2 ◁ () ; ᵛ()) with u9 ↦ u9 ; ᵛE 1∞ ())) of (s10, e11) ↦
     case 1ν e11 of E 1∞ u12 ↦ u12 ; s10) ;
    ᵛE 1ν ()
  typed: true
  type: '!1ν 1'
  rules: |-
    PatU_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatU_Focus FillU_Red PatU_Unfocus PatU_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red PatU_Unfocus
    PatU_Red
  steps: 25
  end: ᵛE 1ν ()
- id: run-0098
  command: |-
    (ᵛλx0 ων ↦
         case 1ν x0 of {
           Inl x16 ↦ case 1ν x0 of {Inl x18 ↦ x18 ; x16 ; ᵛ(), Inr x19 ↦ x16 ; x19},
           Inr x17 ↦ case ων x0 of {Inl x26 ↦ x17, Inr x27 ↦ x17 ; ᵛ()}})
      ((ᵛλx1 ων ↦
           case 1ν (from (upd (upd new with d11 ↦ d11 ◁ Inr ◀ (case ων x1 of (x9, x10) ↦ ᵛ())) with u12 ↦
                u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
           case 1ν e14 of E 1∞ u15 ↦ u15 ; s13)
        (case 1ν (from (upd (upd new with d4 ↦ case 1ν (d4 ◁ (,)) of (d2, d3) ↦ d2 ◀ ᵛ() ; d3 ◀ ᵛ()) with u5 ↦
              u5 ; ᵛE 1∞ ())) of (s6, e7) ↦
         case 1ν e7 of E 1∞ u8 ↦ u8 ; s6))
  typed: true
  type: '1'
  rules: |-
    App_Focus1 App_Focus1 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus
    PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus1
    App_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillR_Red FillLeaf_Unfocus1 FillLeaf_Focus2
    PatP_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red App_Unfocus1 App_Red PatR_Red PatR_Red
    PatU_Red
  steps: 61
  end: ᵛ()
- id: run-0099
  command: |-
    (ᵛλx0 ω∞ ↦
         upd new with d66 ↦
           (case 1ν (from (upd (upd new with d147 ↦
                      d147 ◁ (λx79 1↑ ↦
                        case 1ν (case 1ν (from (upd (case 1ν (from (upd x0 with u69 ↦ u69 ; ᵛE 1∞ ())) of (s70, e71) ↦
                                 case 1ν e71 of E 1∞ u72 ↦ u72 ; s70) with u75 ↦
                                u75 ; ᵛE 1∞ ())) of (s76, e77) ↦
                           case 1ν e77 of E 1∞ u78 ↦ u78 ; s76) of (x132, x133) ↦
                        case 1ν (from (upd (upd new with d142 ↦
                                case 1ν (d142 ◁ (,)) of (d140, d141) ↦
                                d140 ◀ (d66 ◀ x79) ;
                                d141 ◀
                                  (x133 ;
                                   x132 ;
                                   case 1ν (from (upd x0 with u128 ↦ u128 ; ᵛE 1∞ ())) of (s129, e130) ↦
                                   case 1ν e130 of E 1∞ u131 ↦ u131 ; s129)) with u143 ↦
                             u143 ; ᵛE 1∞ ())) of (s144, e145) ↦
                        case 1ν e145 of E 1∞ u146 ↦ u146 ; s144)) with u148 ↦
                   u148 ; ᵛE 1∞ ())) of (s149, e150) ↦
              case 1ν e150 of E 1∞ u151 ↦ u151 ; s149)
             (case 1ν (case 1ν (from (upd (case 1ν (from (upd x0 with u50 ↦ u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
                       case 1ν e52 of E 1∞ u53 ↦ u53 ; s51) with u62 ↦
                      u62 ; ᵛE 1∞ ())) of (s63, e64) ↦
                 case 1ν e64 of E 1∞ u65 ↦ u65 ; s63) of (x80, x81) ↦
              x81 ;
              x80 ;
              case 1ν (from (upd (upd new with d121 ↦
                      d121 ◁ (λx92 1↑^2 ↦
                        case 1ν (case 1ν (from (upd (case 1ν (from (upd x0 with u84 ↦ u84 ; ᵛE 1∞ ())) of (s85, e86) ↦
                                 case 1ν e86 of E 1∞ u87 ↦ u87 ; s85) with u95 ↦
                                u95 ; ᵛE 1∞ ())) of (s96, e97) ↦
                           case 1ν e97 of E 1∞ u98 ↦ u98 ; s96) of (x99, x100) ↦
                        x100 ;
                        case 1ν (case 1ν (from (upd (case 1ν (from (upd x0 with u44 ↦ u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
                                 case 1ν e46 of E 1∞ u47 ↦ u47 ; s45) with u56 ↦
                                u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
                           case 1ν e58 of E 1∞ u59 ↦ u59 ; s57) of (x103, x104) ↦
                        x103 ;
                        x99 ;
                        to (x104 ;
                         upd new with d111 ↦
                           to (d111 ◀
                             (case 1ν (from (upd (upd new with d116 ↦ d116 ◁ E 1↑^2 ◀ (x92 ; ᵛ())) with u117 ↦
                                   u117 ; ᵛE 1∞ ())) of (s118, e119) ↦
                              case 1ν e119 of E 1∞ u120 ↦ u120 ; s118))))) with u122 ↦
                   u122 ; ᵛE 1∞ ())) of (s123, e124) ↦
              case 1ν e124 of E 1∞ u125 ↦ u125 ; s123))
      (upd new with d36 ↦
         d36 ◁∘
           (upd new with d39 ↦
              d39 ◀
                (upd new with d3 ↦
                   (ᵛλx4 1ν ↦
                        case 1ν (from (upd (upd new with d17 ↦ d17 ◀ x4) with u30 ↦ u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
                        case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
                     (case 1ν (d3 ◁ (,)) of (x7, x8) ↦ x7 ◀ ᵛ() ; x8 ◀ ᵛ()))))
  typed: true
  type: (1 1↑^2⊸ (!1↑^2 1 ⋉ (1 ⋉ 1)) ⋉ 1) ⋉ (1 ⊗ ((1 ⊗ 1) ⋉ 1))
  rules: |-
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillComp_Focus2
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus2 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open App_Focus1 PatP_Focus FillP_Red
    PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red
    FillLeaf_Red App_Unfocus1 App_Red PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close FillComp_Unfocus2 FillComp_Red Ampar_Close App_Unfocus1
    App_Red UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open App_Focus1
    PatP_Focus PatP_Focus FromA_Focus UpdA_Focus PatP_Focus FromA_Focus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red PatP_Unfocus PatP_Red PatU_Red PatU_Red PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red PatP_Focus
    PatP_Focus FromA_Focus UpdA_Focus PatP_Focus FromA_Focus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    PatP_Unfocus PatP_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus
    PatP_Red PatU_Focus FillLeaf_Focus2 FillLeaf_Red FillLeaf_Unfocus2 FillLeaf_Red
    PatU_Unfocus PatU_Red FillLeaf_Focus2 PatU_Red PatU_Red PatP_Focus
    FromA_Focus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close
  steps: 204
  end: |-
    {}⟨ᵛλx92 1↑^2 ↦
        case 1ν (case 1ν (from (upd (case 1ν (from (upd {}⟨{}⟨((), ()) ❟ ()⟩ ❟ ()⟩ with u84 ↦
                      u84 ; ᵛE 1∞ ())) of (s85, e86) ↦
                 case 1ν e86 of E 1∞ u87 ↦ u87 ; s85) with u95 ↦
                u95 ; ᵛE 1∞ ())) of (s96, e97) ↦
           case 1ν e97 of E 1∞ u98 ↦ u98 ; s96) of (x99, x100) ↦
        x100 ;
        case 1ν (case 1ν (from (upd (case 1ν (from (upd {}⟨{}⟨((), ()) ❟ ()⟩ ❟ ()⟩ with u44 ↦
                      u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
                 case 1ν e46 of E 1∞ u47 ↦ u47 ; s45) with u56 ↦
                u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
           case 1ν e58 of E 1∞ u59 ↦ u59 ; s57) of (x103, x104) ↦
        x103 ;
        x99 ;
        to (x104 ;
         upd new with d111 ↦
           to (d111 ◀
             (case 1ν (from (upd (upd new with d116 ↦ d116 ◁ E 1↑^2 ◀ (x92 ; ᵛ())) with u117 ↦
                   u117 ; ᵛE 1∞ ())) of (s118, e119) ↦
              case 1ν e119 of E 1∞ u120 ↦ u120 ; s118))) ❟
      ((), {}⟨((), ()) ❟ ()⟩)⟩
- id: run-0100
  command: |-
    case 1ν (from (upd (upd new with d1247 ↦
            d1247 ◁ E 1∞ ◀
              (upd (upd new with d1173 ↦
                    upd (upd (upd (upd new with d1178 ↦
                               (case 1ν (from (upd (upd new with d1193 ↦
                                          d1193 ◁ (λx1181 1∞ ↦
                                            d1178 ◀ (d1173 ◁ (,)) ;
                                            upd (upd x1181 with d1185 ↦ d1185) with d1188 ↦ d1188 ◀ ᵛ())) with u1194 ↦
                                       u1194 ; ᵛE 1∞ ())) of (s1195, e1196) ↦
                                  case 1ν e1196 of E 1∞ u1197 ↦ u1197 ; s1195)
                                 (upd new with d1182 ↦ d1182)) with d1200 ↦
                            (case 1ν (from (upd d1200 with u1203 ↦ u1203 ; ᵛE 1∞ ())) of (s1204, e1205) ↦
                             case 1ν e1205 of E 1∞ u1206 ↦ u1206 ; s1204) ;
                            ᵛλx1209 1∞ ↦ x1209 ; ᵛ()) with d1214 ↦
                         d1214) with d1217 ↦
                      d1217) with d1220 ↦
                 upd new with d1236 ↦
                   d1236 ◀
                     (case 1ν (from (upd (upd d1220 with d1223 ↦
                              (ᵛλx1224 1ν ↦
                                   case 1ν (from (upd x1224 with u1232 ↦ u1232 ; ᵛE 1∞ ())) of (s1233, e1234) ↦
                                   case 1ν e1234 of E 1∞ u1235 ↦ u1235 ; s1233)
                                (upd new with d1227 ↦ d1227 ◀ d1223 ᵛ())) with u1241 ↦
                           u1241 ; ᵛE 1∞ ())) of (s1242, e1243) ↦
                      case 1ν e1243 of E 1∞ u1244 ↦ u1244 ; s1242) ;
                   ᵛ())) with u1248 ↦
         u1248 ; ᵛE 1∞ ())) of (s1249, e1250) ↦
    case 1ν e1250 of E 1∞ u1251 ↦ u1251 ; s1249
  typed: true
  type: '!1∞ ((1 ⊗ 1) ⋉ ((⌊1⌋1ν ⊗ ⌊1⌋1ν) ⋉ 1))'
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open UpdA_Focus UpdA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open App_Focus1
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close App_Unfocus1
    App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red App_Unfocus2 App_Red PatU_Focus FillLeaf_Focus2
    FillP_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red UpdA_Focus
    Ampar_Open Ampar_Close UpdA_Unfocus Ampar_Open FillLeaf_Red Ampar_Close
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Focus PatP_Focus FromA_Focus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red PatU_Unfocus PatU_Red Ampar_Close
    UpdA_Unfocus Ampar_Open Ampar_Close UpdA_Unfocus Ampar_Open Ampar_Close
    Ampar_Close UpdA_Unfocus Ampar_Open UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatU_Focus FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    Ampar_Open App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus2 App_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    App_Unfocus1 App_Red PatP_Focus FromA_Focus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close Ampar_Close
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red
  steps: 157
  end: ᵛE 1∞ {24, 25}⟨(□24, □25) ❟ {}⟨(→24, →25) ❟ ()⟩⟩
- id: run-0101
  command: |-
    (ᵛλx0 ω∞ ↦ case ω∞ x0 of {Inl x7 ↦ case ω∞ x7 of E 1ν x9 ↦ x0, Inr x8 ↦ x8 ; x0})
      ((ᵛλx1 1ν ↦
           case 1ν (from (upd (upd new with d2 ↦ d2 ◁ Inl ◀ x1) with u3 ↦ u3 ; ᵛE 1∞ ())) of (s4, e5) ↦
           case 1ν e5 of E 1∞ u6 ↦ u6 ; s4)
        (ᵛE 1ν ()))
  typed: true
  type: '!1ν 1 ⊕ 1'
  rules: |-
    App_Focus1 App_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillL_Red FillLeaf_Unfocus1
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    App_Unfocus1 App_Red PatL_Red PatE_Red
  steps: 28
  end: ᵛInl (E 1ν ())
- id: run-0102
  command: |-
    (ᵛλx0 ω↑ ↦
         case 1ν (from (upd (upd new with d134 ↦
                 d134 ◁ Inr ◀
                   (case 1ν (from (upd (upd new with d129 ↦
                            d129 ◁ (λx66 1↑ ↦
                              case 1ν (case 1ν (from (upd (upd new with d50 ↦
                                         d50 ◁∘
                                           (case 1ν (from (upd (upd new with d55 ↦
                                            d55 ◁ (λx53 ω∞ ↦ upd new with d54 ↦ d54)) with u56 ↦
                                            u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
                                            case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)
                                            ᵛ((), ()) ◁ Inl ◁ () ;
                                         ᵛ()) with u69 ↦
                                      u69 ; ᵛE 1∞ ())) of (s70, e71) ↦
                                 case 1ν e71 of E 1∞ u72 ↦ u72 ; s70) of {
                                Inl x73 ↦ x73 ;
                                  case 1ν (from (upd (upd new with d97 ↦
                                          d97 ◁ (λx77 1∞ ↦
                                            case 1ν (from (upd (upd new with d92 ↦
                                            case 1ν (d92 ◁ (,)) of (d90, d91) ↦
                                            d90 ◀ ᵛ() ;
                                            d91 ◀
                                            (x77 ;
                                            case 1ν (from (upd (upd new with d85 ↦
                                            d85 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d80 ↦ d80 ◁ E 1↑ ◀ x66) with u81 ↦
                                            u81 ; ᵛE 1∞ ())) of (s82, e83) ↦
                                            case 1ν e83 of E 1∞ u84 ↦ u84 ; s82)) with u86 ↦
                                            u86 ; ᵛE 1∞ ())) of (s87, e88) ↦
                                            case 1ν e88 of E 1∞ u89 ↦ u89 ; s87)) with u93 ↦
                                            u93 ; ᵛE 1∞ ())) of (s94, e95) ↦
                                            case 1ν e95 of E 1∞ u96 ↦ u96 ; s94)) with u98 ↦
                                       u98 ; ᵛE 1∞ ())) of (s99, e100) ↦
                                  case 1ν e100 of E 1∞ u101 ↦ u101 ; s99,
                                Inr x74 ↦ x74 ;
                                case 1ν (from (upd (upd new with d124 ↦
                                        d124 ◁ (λx104 1∞ ↦
                                          x104 ;
                                          case 1ν (from (upd (upd new with d119 ↦
                                            case 1ν (d119 ◁ (,)) of (d117, d118) ↦
                                            d117 ◀ ᵛ() ;
                                            d118 ◀
                                            (case 1ν (from (upd (upd new with d112 ↦
                                            d112 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d107 ↦ d107 ◁ E 1↑ ◀ x66) with u108 ↦
                                            u108 ; ᵛE 1∞ ())) of (s109, e110) ↦
                                            case 1ν e110 of E 1∞ u111 ↦ u111 ; s109)) with u113 ↦
                                            u113 ; ᵛE 1∞ ())) of (s114, e115) ↦
                                            case 1ν e115 of E 1∞ u116 ↦ u116 ; s114)) with u120 ↦
                                            u120 ; ᵛE 1∞ ())) of (s121, e122) ↦
                                          case 1ν e122 of E 1∞ u123 ↦ u123 ; s121)) with u125 ↦
                                     u125 ; ᵛE 1∞ ())) of (s126, e127) ↦
                                case 1ν e127 of E 1∞ u128 ↦ u128 ; s126})) with u130 ↦
                         u130 ; ᵛE 1∞ ())) of (s131, e132) ↦
                    case 1ν e132 of E 1∞ u133 ↦ u133 ; s131)) with u135 ↦
              u135 ; ᵛE 1∞ ())) of (s136, e137) ↦
         case 1ν e137 of E 1∞ u138 ↦ u138 ; s136)
      (to ((ᵛλx1 1↑ ↦
           upd new with d30 ↦
             upd new with d33 ↦
               d33 ◁ (λx36 ω∞ ↦
                 d30 ◀
                   (case 1ν (from (upd (upd new with d39 ↦ d39 ◁ E 1↑ ◀ x1) with u40 ↦ u40 ; ᵛE 1∞ ())) of (s41, e42) ↦
                    case 1ν e42 of E 1∞ u43 ↦ u43 ; s41) ;
                 ᵛ()) ;
               ᵛ())
        (upd new with d4 ↦
           case 1ν (d4 ◁ (,)) of (x7, x8) ↦
           x7 ◁∘ (upd new with d11 ↦ d11) ◁∘ (upd new with d14 ↦ d14) ◁∘ (upd new with d17 ↦ d17) ◁∘
             to ᵛ() ;
           x8 ◁∘ (upd new with d20 ↦ d20) ◁ (λx25 1ν ↦ x25) ; ᵛ())))
  typed: true
  type: 1 ⊕ (1 1↑⊸ 1 1∞⊸ 1 ⊗ (!1↑ 1 ⊕ 1))
  rules: |-
    App_Focus1 ToA_Focus App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus
    FillComp_Focus1 FillComp_Focus1 FillComp_Focus1 FillComp_Focus2 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open Ampar_Close FillComp_Unfocus2 FillComp_Red FillComp_Unfocus1
    FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close
    FillComp_Unfocus2 FillComp_Red FillComp_Unfocus1 FillComp_Focus2 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open Ampar_Close FillComp_Unfocus2 FillComp_Red FillComp_Unfocus1
    FillComp_Focus2 ToA_Red FillComp_Unfocus2 FillComp_Red PatU_Unfocus PatU_Red
    PatU_Focus FillF_Focus FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open Ampar_Close FillComp_Unfocus2 FillComp_Red FillF_Unfocus FillF_Red
    PatU_Unfocus PatU_Red Ampar_Close App_Unfocus1 App_Red UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatU_Focus FillF_Red PatU_Unfocus PatU_Red Ampar_Close
    Ampar_Close ToA_Unfocus ToA_Red App_Unfocus1 App_Red PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillR_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 126
  end: |-
    ᵛInr (ᵛλx66 1↑ ↦
       case 1ν (case 1ν (from (upd (upd new with d50 ↦
                  d50 ◁∘
                    (case 1ν (from (upd (upd new with d55 ↦ d55 ◁ (λx53 ω∞ ↦ upd new with d54 ↦ d54)) with u56 ↦
                            u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
                       case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)
                      ᵛ((), ()) ◁ Inl ◁ () ;
                  ᵛ()) with u69 ↦
               u69 ; ᵛE 1∞ ())) of (s70, e71) ↦
          case 1ν e71 of E 1∞ u72 ↦ u72 ; s70) of {
         Inl x73 ↦ x73 ;
           case 1ν (from (upd (upd new with d97 ↦
                   d97 ◁ (λx77 1∞ ↦
                     case 1ν (from (upd (upd new with d92 ↦
                             case 1ν (d92 ◁ (,)) of (d90, d91) ↦
                             d90 ◀ ᵛ() ;
                             d91 ◀
                               (x77 ;
                                case 1ν (from (upd (upd new with d85 ↦
                                        d85 ◁ Inl ◀
                                          (case 1ν (from (upd (upd new with d80 ↦ d80 ◁ E 1↑ ◀ x66) with u81 ↦
                                            u81 ; ᵛE 1∞ ())) of (s82, e83) ↦
                                           case 1ν e83 of E 1∞ u84 ↦ u84 ; s82)) with u86 ↦
                                     u86 ; ᵛE 1∞ ())) of (s87, e88) ↦
                                case 1ν e88 of E 1∞ u89 ↦ u89 ; s87)) with u93 ↦
                          u93 ; ᵛE 1∞ ())) of (s94, e95) ↦
                     case 1ν e95 of E 1∞ u96 ↦ u96 ; s94)) with u98 ↦
                u98 ; ᵛE 1∞ ())) of (s99, e100) ↦
           case 1ν e100 of E 1∞ u101 ↦ u101 ; s99,
         Inr x74 ↦ x74 ;
         case 1ν (from (upd (upd new with d124 ↦
                 d124 ◁ (λx104 1∞ ↦
                   x104 ;
                   case 1ν (from (upd (upd new with d119 ↦
                           case 1ν (d119 ◁ (,)) of (d117, d118) ↦
                           d117 ◀ ᵛ() ;
                           d118 ◀
                             (case 1ν (from (upd (upd new with d112 ↦
                                      d112 ◁ Inl ◀
                                        (case 1ν (from (upd (upd new with d107 ↦ d107 ◁ E 1↑ ◀ x66) with u108 ↦
                                            u108 ; ᵛE 1∞ ())) of (s109, e110) ↦
                                         case 1ν e110 of E 1∞ u111 ↦ u111 ; s109)) with u113 ↦
                                   u113 ; ᵛE 1∞ ())) of (s114, e115) ↦
                              case 1ν e115 of E 1∞ u116 ↦ u116 ; s114)) with u120 ↦
                        u120 ; ᵛE 1∞ ())) of (s121, e122) ↦
                   case 1ν e122 of E 1∞ u123 ↦ u123 ; s121)) with u125 ↦
              u125 ; ᵛE 1∞ ())) of (s126, e127) ↦
         case 1ν e127 of E 1∞ u128 ↦ u128 ; s126})
- id: run-0103
  command: |-
    (ᵛλx3065 1ν ↦
         case 1ν (from (upd (upd new with d3126 ↦
                 d3126 ◁ E 1ν ◀
                   (case 1ν (case 1ν (from (upd x3065 with u3100 ↦ u3100 ; ᵛE 1∞ ())) of (s3101, e3102) ↦
                       case 1ν e3102 of E 1∞ u3103 ↦ u3103 ; s3101) of {
                      Inl x3104 ↦ x3104 ;
                        case 1ν (from (upd (upd new with d3110 ↦
                                d3110 ◁∘ (upd new with d3113 ↦ d3113 ◁∘ to ᵛ()) ; ᵛ()) with u3120 ↦
                             u3120 ; ᵛE 1∞ ())) of (s3121, e3122) ↦
                        case 1ν e3122 of E 1∞ u3123 ↦ u3123 ; s3121,
                      Inr x3105 ↦ x3105 ; ᵛ()})) with u3127 ↦
              u3127 ; ᵛE 1∞ ())) of (s3128, e3129) ↦
         case 1ν e3129 of E 1∞ u3130 ↦ u3130 ; s3128)
      (upd (upd new with d3068 ↦
            (case 1ν (from (upd (upd new with d3086 ↦
                       d3086 ◁ (λx3069 ω∞ ↦
                         case ω∞ x3069 of (x3078, x3079) ↦
                         x3079 ; x3079 ; case ω∞ x3069 of (x3084, x3085) ↦ d3068)) with u3087 ↦
                    u3087 ; ᵛE 1∞ ())) of (s3088, e3089) ↦
               case 1ν e3089 of E 1∞ u3090 ↦ u3090 ; s3088)
              ((ᵛλx3070 1∞ ↦
                   case 1ν (from (upd (upd new with d3073 ↦
                           case 1ν (d3073 ◁ (,)) of (d3071, d3072) ↦ d3071 ◀ x3070 ; d3072 ◀ ᵛ()) with u3074 ↦
                        u3074 ; ᵛE 1∞ ())) of (s3075, e3076) ↦
                   case 1ν e3076 of E 1∞ u3077 ↦ u3077 ; s3075)
                (to (ᵛInl ())))) with d3093 ↦
         d3093 ◁ Inl ◀ ᵛ())
  typed: true
  type: '!1ν 1'
  rules: |-
    App_Focus1 UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    App_Focus1 App_Focus1 ToA_Red App_Unfocus1 App_Red PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red
    PatU_Unfocus PatU_Red FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2
    App_Red PatP_Red PatU_Red PatU_Red PatP_Red Ampar_Close
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillL_Red FillLeaf_Unfocus1 FillLeaf_Red
    Ampar_Close App_Unfocus1 App_Red PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red
    FillLeaf_Unfocus1 FillLeaf_Focus2 PatS_Focus PatP_Focus FromA_Focus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red PatS_Unfocus PatL_Red PatU_Red PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatU_Focus FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillComp_Focus2 ToA_Red FillComp_Unfocus2 FillComp_Red Ampar_Close FillComp_Unfocus2
    FillComp_Red PatU_Unfocus PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red
  steps: 147
  end: ᵛE 1ν ()
- id: run-0104
  command: |-
    (ᵛλx0 1ν ↦
         case 1ν (from (upd (upd new with d22 ↦ d22 ◁ E 1ν ◀ x0) with u23 ↦ u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
         case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)
      (case 1ν (from (upd (upd new with d3 ↦
               d3 ◁ (λx6 1↑^2 ↦
                 case 1ν (from (upd (upd new with d9 ↦ d9 ◁ E 1↑^2 ◀ (x6 ; ᵛ())) with u10 ↦
                      u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
                 case 1ν e12 of E 1∞ u13 ↦ u13 ; s11) ;
               ᵛ()) with u18 ↦
            u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
       case 1ν e20 of E 1∞ u21 ↦ u21 ; s19)
  typed: true
  type: '!1ν (1 1↑^2⊸ !1↑^2 1)'
  rules: |-
    App_Focus1 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatU_Focus FillF_Red PatU_Unfocus PatU_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus1
    App_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 47
  end: |-
    ᵛE 1ν (ᵛλx6 1↑^2 ↦
       case 1ν (from (upd (upd new with d9 ↦ d9 ◁ E 1↑^2 ◀ (x6 ; ᵛ())) with u10 ↦ u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
       case 1ν e12 of E 1∞ u13 ↦ u13 ; s11)
- id: run-0105
  command: |-
    (ᵛλx0 1ν ↦
         case 1ν (from (upd x0 with u35 ↦ u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
         case 1ν e37 of E 1∞ u38 ↦ u38 ; s36)
      (upd new with d1 ↦
         case 1ν (d1 ◁ (,)) of (x4, x5) ↦
         x4 ◀
           (case 1ν (from (upd (upd new with d12 ↦ d12 ◁ (λx15 1ν ↦ x15)) with u18 ↦ u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
            case 1ν e20 of E 1∞ u21 ↦ u21 ; s19) ;
         x5 ◁ E 1ν ◁ Inr ◁ E 1ν ◁ (λx30 1∞ ↦ x30) ; ᵛ())
  typed: true
  type: (1 1ν⊸ 1) ⊗ !1ν (1 ⊕ !1ν (1 1∞⊸ 1))
  rules: |-
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red PatU_Focus FillF_Focus
    FillE_Focus FillR_Focus FillE_Red FillR_Unfocus FillR_Red FillE_Unfocus
    FillE_Red FillF_Unfocus FillF_Red PatU_Unfocus PatU_Red Ampar_Close
    App_Unfocus1 App_Red PatP_Focus FromA_Focus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red
  steps: 61
  end: ᵛ(ᵛλx15 1ν ↦ x15, E 1ν (Inr (E 1ν (ᵛλx30 1∞ ↦ x30))))
- id: run-0106
  command: |-
    upd (case 1ν (from (upd (upd (upd new with d2 ↦
                  (case 1ν (from (upd (upd new with d15 ↦
                             d15 ◁ (λx3 1∞ ↦
                               case 1ν (from (upd (upd new with d10 ↦ d10 ◁ (λx5 1ν ↦ d2 ◀ x3 ; x5)) with u11 ↦
                                    u11 ; ᵛE 1∞ ())) of (s12, e13) ↦
                               case 1ν e13 of E 1∞ u14 ↦ u14 ; s12)) with u16 ↦
                          u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                     case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
                    (upd new with d4 ↦ d4)) with d22 ↦
               d22 ᵛ()) with u27 ↦
            u27 ; ᵛE 1∞ ())) of (s28, e29) ↦
       case 1ν e29 of E 1∞ u30 ↦ u30 ; s28) with d33 ↦
      d33 ◀ ᵛ()
  typed: true
  type: 1 ⋉ 1
  rules: |-
    UpdA_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open App_Focus1 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open Ampar_Close App_Unfocus1 App_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    App_Unfocus2 App_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open
    App_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Red Ampar_Close
  steps: 80
  end: '{}⟨() ❟ ()⟩'
- id: run-0107
  command: |-
    (ᵛλx848 ων ↦
         case 1ν (from (upd (upd x848 with d869 ↦
                 case 1ν d869 of E 1ν x870 ↦
                 (case 1ν (from (upd (upd new with d904 ↦
                            d904 ◁ (λx872 ω↑ ↦
                              case 1ν x870 of (x894, x895) ↦ x894 ◁ () ; x895 ◀ ᵛ() ; ᵛ())) with u905 ↦
                         u905 ; ᵛE 1∞ ())) of (s906, e907) ↦
                    case 1ν e907 of E 1∞ u908 ↦ u908 ; s906)
                   (upd x848 with d875 ↦
                      case 1ν d875 of E 1ν x876 ↦
                      case 1ν x876 of (x878, x879) ↦
                      x878 ◀ ᵛ() ;
                      x879 ◁∘
                        (upd new with d884 ↦
                           case 1ν (from (upd (upd new with d887 ↦ d887 ◁ E 1ν ◀ (d884 ◀ ᵛ())) with u888 ↦
                                u888 ; ᵛE 1∞ ())) of (s889, e890) ↦
                           case 1ν e890 of E 1∞ u891 ↦ u891 ; s889))) with u911 ↦
              u911 ; ᵛE 1∞ ())) of (s912, e913) ↦
         case 1ν e913 of E 1∞ u914 ↦ u914 ; s912)
      (upd new with d851 ↦
         case 1ν (from (upd (upd new with d862 ↦
                 d862 ◁ E 1ν ◀
                   (case 1ν (from (upd (upd new with d857 ↦ d857 ◁ (λx856 ω↑ ↦ d851 ◁ Inr ◁ (,))) with u858 ↦
                           u858 ; ᵛE 1∞ ())) of (s859, e860) ↦
                      case 1ν e860 of E 1∞ u861 ↦ u861 ; s859)
                     ᵛ((), ())) with u863 ↦
              u863 ; ᵛE 1∞ ())) of (s864, e865) ↦
         case 1ν e865 of E 1∞ u866 ↦ u866 ; s864)
  typed: true
  type: 1 ⊕ (1 ⊗ 1)
  rules: |-
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 App_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    App_Unfocus2 App_Red FillP_Focus FillR_Red FillP_Unfocus FillP_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red Ampar_Close App_Unfocus1 App_Red PatP_Focus FromA_Focus
    UpdA_Focus Ampar_Open PatE_Red App_Focus1 Ampar_Open PatE_Red
    PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red FillComp_Focus2
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1
    FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 FillLeaf_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close
    FillComp_Unfocus2 FillComp_Red Ampar_Close App_Unfocus1 App_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    App_Unfocus2 App_Red PatP_Red PatU_Focus FillU_Red PatU_Unfocus
    PatU_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 148
  end: ᵛInr ((), ())
- id: run-0108
  command: |-
    upd new with d10 ↦
      d10 ◁∘
        (upd (upd new with d9 ↦ d9) with d15 ↦
           upd new with d16 ↦
             case 1ν (from (upd (upd new with d38 ↦
                     case 1ν (d38 ◁ (,)) of (d36, d37) ↦
                     d36 ◀ ᵛ() ;
                     d37 ◀
                       (d16 ◀ d15 ;
                        case 1ν (from (upd (upd new with d31 ↦
                                case 1ν (d31 ◁ (,)) of (d29, d30) ↦
                                d29 ◀
                                  (case 1ν (from (upd (upd new with d24 ↦
                                           d24 ◁ E 1↑^2 ◀
                                            (upd new with d21 ↦
                                            d21 ◀ (upd new with d2 ↦ d2 ◀ ᵛ() ; ᵛ()))) with u25 ↦
                                        u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
                                   case 1ν e27 of E 1∞ u28 ↦ u28 ; s26) ;
                                d30 ◀ ᵛ()) with u32 ↦
                             u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
                        case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)) with u39 ↦
                  u39 ; ᵛE 1∞ ())) of (s40, e41) ↦
             case 1ν e41 of E 1∞ u42 ↦ u42 ; s40)
  typed: true
  type: 1 ⋉ (⌊1⌋1ν ⋉ (1 ⊗ (!1↑^2 ((1 ⋉ 1) ⋉ 1) ⊗ 1)))
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillComp_Focus2 UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close UpdA_Unfocus
    Ampar_Open UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red
    PatU_Unfocus PatU_Red FillLeaf_Focus2 PatU_Focus FillLeaf_Red PatU_Unfocus
    PatU_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red
    PatU_Focus FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus2
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus FillLeaf_Red
    PatU_Unfocus PatU_Red Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    Ampar_Close Ampar_Close FillComp_Unfocus2 FillComp_Red Ampar_Close
  steps: 125
  end: '{23}⟨□23 ❟ {}⟨→23 ❟ ((), (E 1↑^2 {}⟨{}⟨() ❟ ()⟩ ❟ ()⟩, ()))⟩⟩'
- id: run-0109
  command: |-
    case 1ν (case 1ν (from (upd (upd new with d2 ↦ d2 ◁ Inl ◁ (λx7 ω∞ ↦ ᵛ()) ; ᵛ()) with u12 ↦
            u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
       case 1ν e14 of E 1∞ u15 ↦ u15 ; s13) of {
      Inl x16 ↦ x16,
      Inr x17 ↦ x17}
  typed: true
  type: 1 ω∞⊸ 1
  rules: |-
    PatS_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatU_Focus FillF_Focus FillL_Red FillF_Unfocus
    FillF_Red PatU_Unfocus PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red PatS_Unfocus PatL_Red
  steps: 28
  end: ᵛλx7 ω∞ ↦ ᵛ()
- id: run-0110
  command: |-
    (ᵛλx0 ω↑ ↦ upd new with d9 ↦ case 1ν (d9 ◁ (,)) of (x12, x13) ↦ x13 ◀ ᵛ() ; x12 ◁∘ new ◀ ᵛ())
      (ᵛλx1 ω∞ ↦ x1 ; upd new with d6 ↦ d6)
  typed: true
  type: (1 ⊗ 1) ⋉ 1
  rules: |-
    App_Red UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus
    PatU_Red FillLeaf_Focus1 FillComp_Focus2 NewA_Red FillComp_Unfocus2 FillComp_Red
    FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close
  steps: 21
  end: '{}⟨((), ()) ❟ ()⟩'
- id: run-0111
  command: |-
    case 1ν (from (upd (upd new with d10 ↦
            case 1ν (d10 ◁ (,)) of (d8, d9) ↦
            d8 ◀
              (case 1ν (from (upd (upd new with d2 ↦
                       case 1ν (d2 ◁ (,)) of (d0, d1) ↦ d0 ◀ ᵛ() ; d1 ◀ ᵛ()) with u3 ↦
                    u3 ; ᵛE 1∞ ())) of (s4, e5) ↦
               case 1ν e5 of E 1∞ u6 ↦ u6 ; s4) ;
            d9 ◀ ᵛInl (ᵛλx7 ω↑ ↦ ᵛ())) with u11 ↦
         u11 ; ᵛE 1∞ ())) of (s12, e13) ↦
    case 1ν e13 of E 1∞ u14 ↦ u14 ; s12
  typed: true
  type: (1 ⊗ 1) ⊗ ((1 ω↑⊸ 1) ⊕ 1)
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus
    FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red
    PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    PatU_Unfocus PatU_Red FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red
  steps: 56
  end: ᵛ(((), ()), Inl (ᵛλx7 ω↑ ↦ ᵛ()))
- id: run-0112
  command: |-
    upd new with d48 ↦
      case 1ν (from (upd (upd new with d57 ↦
              d57 ◁ (λx49 1↑ ↦
                d48 ◀
                  (x49 ;
                   upd (upd new with d2 ↦
                        case 1ν (from (upd (upd new with d36 ↦
                                d36 ◁ Inl ◀
                                  (case 1ν (from (upd (upd new with d31 ↦
                                            d31 ◁ (λx5 1↑ ↦
                                            case 1ν (d2 ◁ (,)) of (x11, x12) ↦
                                            to (case 1ν (from (upd (upd new with d26 ↦
                                            case 1ν (d26 ◁ (,)) of (d24, d25) ↦
                                            d24 ◀ (x12 ◁ E 1ν ◀ x5 ᵛ() ; ᵛ()) ;
                                            d25 ◀ (x11 ◁∘ (upd new with d15 ↦ d15))) with u27 ↦
                                            u27 ; ᵛE 1∞ ())) of (s28, e29) ↦
                                            case 1ν e29 of E 1∞ u30 ↦ u30 ; s28))) with u32 ↦
                                          u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
                                     case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
                                    (ᵛλx6 ω∞ ↦ x6 ; x6 ; x6)) with u37 ↦
                             u37 ; ᵛE 1∞ ())) of (s38, e39) ↦
                        case 1ν e39 of E 1∞ u40 ↦ u40 ; s38) with d56 ↦
                     d56))) with u58 ↦
           u58 ; ᵛE 1∞ ())) of (s59, e60) ↦
      case 1ν e60 of E 1∞ u61 ↦ u61 ; s59
  typed: true
  type: ((1 ⊗ !1ν 1) ⋉ (((1 ⊗ ⌊1⌋1ν) ⋉ 1) ⊕ 1)) ⋉ (1 1↑⊸ 1)
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close
  steps: 24
  end: |-
    {3}⟨□3 ❟
      ᵛλx49 1↑ ↦
          →3 ◀
            (x49 ;
             upd (upd new with d2 ↦
                  case 1ν (from (upd (upd new with d36 ↦
                          d36 ◁ Inl ◀
                            (case 1ν (from (upd (upd new with d31 ↦
                                       d31 ◁ (λx5 1↑ ↦
                                         case 1ν (d2 ◁ (,)) of (x11, x12) ↦
                                         to (case 1ν (from (upd (upd new with d26 ↦
                                            case 1ν (d26 ◁ (,)) of (d24, d25) ↦
                                            d24 ◀ (x12 ◁ E 1ν ◀ x5 ᵛ() ; ᵛ()) ;
                                            d25 ◀ (x11 ◁∘ (upd new with d15 ↦ d15))) with u27 ↦
                                            u27 ; ᵛE 1∞ ())) of (s28, e29) ↦
                                          case 1ν e29 of E 1∞ u30 ↦ u30 ; s28))) with u32 ↦
                                    u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
                               case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
                              (ᵛλx6 ω∞ ↦ x6 ; x6 ; x6)) with u37 ↦
                       u37 ; ᵛE 1∞ ())) of (s38, e39) ↦
                  case 1ν e39 of E 1∞ u40 ↦ u40 ; s38) with d56 ↦
               d56)⟩
- id: run-0113
  command: |-
    case 1ν (from (upd (upd new with d9 ↦ d9 ◁ E 1ν ◀ (upd new with d2 ↦ d2 ◁ Inl ◁ E 1ν ◁∘ to ᵛ())) with u10 ↦
         u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
    case 1ν e12 of E 1∞ u13 ↦ u13 ; s11
  typed: true
  type: '!1ν ((!1ν 1 ⊕ 1) ⋉ 1)'
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillComp_Focus1 FillE_Focus FillL_Red
    FillE_Unfocus FillE_Red FillComp_Unfocus1 FillComp_Focus2 ToA_Red FillComp_Unfocus2
    FillComp_Red Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red
  steps: 39
  end: ᵛE 1ν {}⟨Inl (E 1ν ()) ❟ ()⟩
- id: run-0114
  command: |-
    case 1ν (from (upd (upd new with d473 ↦
            case 1ν (d473 ◁ (,)) of (d471, d472) ↦
            d471 ◀
              (case 1ν (from (upd (upd new with d387 ↦
                       d387 ◁ Inr ◀
                         (ᵛλx0 ω↑ ↦
                              case 1ν (from (upd (upd new with d45 ↦
                                      case 1ν (case 1ν (from (upd (upd (upd new with d48 ↦ d48 ◁ E 1↑) with d226 ↦
                                            d226 ◀ ᵛ() ; ᵛ()) with u351 ↦
                                            u351 ; ᵛE 1∞ ())) of (s352, e353) ↦
                                         case 1ν e353 of E 1∞ u354 ↦ u354 ; s352) of E 1↑ x369 ↦
                                      d45 ◁∘ (x369 ; new) ◁ E 1↑ ◁ ()) with u383 ↦
                                   u383 ; ᵛE 1∞ ())) of (s384, e385) ↦
                              case 1ν e385 of E 1∞ u386 ↦ u386 ; s384)
                           (upd new with d1 ↦
                              case 1ν (from (upd (upd new with d38 ↦
                                      d38 ◁ E 1ν ◀
                                        (case 1ν (from (upd (upd new with d33 ↦
                                            case 1ν (d33 ◁ (,)) of (d31, d32) ↦
                                            d31 ◀ ᵛ() ;
                                            d32 ◀
                                            (case 1ν (d1 ◁ (,)) of (x11, x12) ↦
                                            case 1ν (from (upd (upd new with d26 ↦
                                            case 1ν (d26 ◁ (,)) of (d24, d25) ↦
                                            d24 ◀ (x11 ◀ ᵛ() ; upd new with d6 ↦ d6 ◀ ᵛ() ; ᵛ()) ;
                                            d25 ◀ (x12 ◁∘ (upd new with d15 ↦ d15) ◁∘ new ◀ ᵛ())) with u27 ↦
                                            u27 ; ᵛE 1∞ ())) of (s28, e29) ↦
                                            case 1ν e29 of E 1∞ u30 ↦ u30 ; s28)) with u34 ↦
                                            u34 ; ᵛE 1∞ ())) of (s35, e36) ↦
                                         case 1ν e36 of E 1∞ u37 ↦ u37 ; s35)) with u39 ↦
                                   u39 ; ᵛE 1∞ ())) of (s40, e41) ↦
                              case 1ν e41 of E 1∞ u42 ↦ u42 ; s40)) with u388 ↦
                    u388 ; ᵛE 1∞ ())) of (s389, e390) ↦
               case 1ν e390 of E 1∞ u391 ↦ u391 ; s389) ;
            d472 ◀
              (upd (upd new with d394 ↦
                    (case 1ν (from (upd (upd new with d461 ↦
                               d461 ◁ (λx424 1↑ ↦
                                 case 1ν (from (upd (upd new with d456 ↦
                                         d456 ◁ (λx426 1ν ↦
                                           x426 ;
                                           d394 ◁ Inl ◁∘
                                            (ᵛλx399 1↑^2 ↦
                                            upd new with d400 ↦
                                            d400 ◁∘
                                            (upd new with d403 ↦
                                            d403 ◀
                                            (case 1ν (from (upd (upd new with d417 ↦
                                            d417 ◁ E 1↑^2 ◀
                                            (case 1ν (from (upd (upd new with d412 ↦
                                            d412 ◁ E 1ν ◀
                                            (case 1ν (from (upd x399 with u408 ↦ u408 ; ᵛE 1∞ ())) of (s409, e410) ↦
                                            case 1ν e410 of E 1∞ u411 ↦ u411 ; s409)) with u413 ↦
                                            u413 ; ᵛE 1∞ ())) of (s414, e415) ↦
                                            case 1ν e415 of E 1∞ u416 ↦ u416 ; s414)) with u418 ↦
                                            u418 ; ᵛE 1∞ ())) of (s419, e420) ↦
                                            case 1ν e420 of E 1∞ u421 ↦ u421 ; s419)) ;
                                            ᵛ())
                                            (to ᵛ()) ;
                                           upd new with d431 ↦
                                            d431 ◁∘
                                            (upd new with d434 ↦
                                            d434 ◀
                                            (case 1ν (from (upd (upd new with d451 ↦
                                            case 1ν (d451 ◁ (,)) of (d449, d450) ↦
                                            d449 ◀
                                            (case 1ν (from (upd (upd new with d444 ↦
                                            case 1ν (d444 ◁ (,)) of (d442, d443) ↦
                                            d442 ◀ ᵛ() ;
                                            d443 ◀
                                            (case 1ν (from (upd (upd new with d437 ↦ d437 ◁ E 1↑ ◀ x424) with u438 ↦
                                            u438 ; ᵛE 1∞ ())) of (s439, e440) ↦
                                            case 1ν e440 of E 1∞ u441 ↦ u441 ; s439)) with u445 ↦
                                            u445 ; ᵛE 1∞ ())) of (s446, e447) ↦
                                            case 1ν e447 of E 1∞ u448 ↦ u448 ; s446) ;
                                            d450 ◀ ᵛ()) with u452 ↦
                                            u452 ; ᵛE 1∞ ())) of (s453, e454) ↦
                                            case 1ν e454 of E 1∞ u455 ↦ u455 ; s453)))) with u457 ↦
                                      u457 ; ᵛE 1∞ ())) of (s458, e459) ↦
                                 case 1ν e459 of E 1∞ u460 ↦ u460 ; s458)) with u462 ↦
                            u462 ; ᵛE 1∞ ())) of (s463, e464) ↦
                       case 1ν e464 of E 1∞ u465 ↦ u465 ; s463)
                      (upd new with d425 ↦ d425)) with d468 ↦
                 d468 ᵛ())) with u474 ↦
         u474 ; ᵛE 1∞ ())) of (s475, e476) ↦
    case 1ν e476 of E 1∞ u477 ↦ u477 ; s475
  typed: true
  type: (1 ⊕ !1↑ 1) ⊗ ((!1↑^2 !1ν 1 ⊕ 1) ⋉ (((1 ⊗ !1↑ (1 ⋉ ⌊1⌋1ν)) ⊗ 1) ⋉ 1))
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus
    FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillR_Red FillLeaf_Unfocus1 FillLeaf_Focus2
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus
    PatU_Red FillLeaf_Focus2 PatP_Focus FillP_Red PatP_Unfocus PatP_Red
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus
    FillLeaf_Focus2 PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus FillLeaf_Red PatU_Unfocus
    PatU_Red Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red
    FillLeaf_Focus2 FillLeaf_Focus1 FillComp_Focus1 FillComp_Focus2 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open Ampar_Close FillComp_Unfocus2 FillComp_Red FillComp_Unfocus1
    FillComp_Focus2 NewA_Red FillComp_Unfocus2 FillComp_Red FillLeaf_Unfocus1 FillLeaf_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red Ampar_Close App_Unfocus1 App_Red
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatE_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillE_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red PatE_Unfocus
    PatE_Red FillU_Focus FillE_Focus FillComp_Focus2 PatU_Red NewA_Red
    FillComp_Unfocus2 FillComp_Red FillE_Unfocus FillE_Red FillU_Unfocus FillU_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Focus2 UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open App_Focus1 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close App_Unfocus1 App_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red App_Unfocus2 App_Red PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close UpdA_Unfocus
    Ampar_Open App_Red PatU_Red PatU_Focus FillComp_Focus1 FillL_Red
    FillComp_Unfocus1 FillComp_Focus2 App_Focus1 ToA_Red App_Unfocus1 App_Red
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus FillComp_Focus2
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1
    FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close FillComp_Unfocus2 FillComp_Red PatU_Unfocus PatU_Red Ampar_Close
    FillComp_Unfocus2 FillComp_Red PatU_Unfocus PatU_Red UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus
    PatP_Red PatU_Focus FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red
    PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red
    FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close FillComp_Unfocus2 FillComp_Red Ampar_Close Ampar_Close FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 486
  end: ᵛ(Inr (E 1↑ ()), {}⟨Inl (E 1↑^2 (E 1ν ())) ❟ {}⟨(((), E 1↑ {10}⟨□10 ❟ →10⟩), ()) ❟ ()⟩⟩)
- id: run-0115
  command: |-
    (ᵛλx0 1ν ↦
         case 1ν (x0 ((ᵛλx96 ω∞ ↦ ᵛ()) (upd new with d97 ↦ d97))) of {Inl x101 ↦ x101, Inr x102 ↦ x102})
      (ᵛλx1 1ν ↦
         x1 ;
         case 1ν (from (upd (upd new with d58 ↦
                 d58 ◁ Inr ◀
                   (case 1ν (from (upd (upd new with d53 ↦
                            case 1ν (d53 ◁ (,)) of (d51, d52) ↦
                            d51 ◀
                              ((case 1ν (from (upd (upd new with d6 ↦ d6 ◁ () ; ᵛ()) with u13 ↦
                                     u13 ; ᵛE 1∞ ())) of (s14, e15) ↦
                                case 1ν e15 of E 1∞ u16 ↦ u16 ; s14) ;
                               ᵛ()) ;
                            d52 ◀
                              (ᵛλx19 1↑^2 ↦
                                   case 1ν (from (upd (upd new with d46 ↦
                                           case 1ν (d46 ◁ (,)) of (d44, d45) ↦
                                           d44 ◀
                                            (upd new with d28 ↦
                                            d28 ◀
                                            (case 1ν (from (upd (upd new with d37 ↦
                                            d37 ◁ E 1↑^2 ◀ (upd (upd x19 with d33 ↦ d33) with d36 ↦ d36)) with u38 ↦
                                            u38 ; ᵛE 1∞ ())) of (s39, e40) ↦
                                            case 1ν e40 of E 1∞ u41 ↦ u41 ; s39) ;
                                            ᵛ()) ;
                                           d45 ◀ ᵛ()) with u47 ↦
                                        u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
                                   case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)
                                (upd (upd new with d22 ↦ d22) with d25 ↦ d25)) with u54 ↦
                         u54 ; ᵛE 1∞ ())) of (s55, e56) ↦
                    case 1ν e56 of E 1∞ u57 ↦ u57 ; s55)) with u59 ↦
              u59 ; ᵛE 1∞ ())) of (s60, e61) ↦
         case 1ν e61 of E 1∞ u62 ↦ u62 ; s60)
  typed: true
  type: 1 ⊗ ((!1↑^2 (1 ⋉ ⌊1⌋1ν) ⋉ 1) ⊗ 1)
  rules: |-
    App_Red PatS_Focus App_Focus1 App_Focus1 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open Ampar_Close App_Unfocus1 App_Red App_Unfocus1
    App_Red PatU_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillR_Red FillLeaf_Unfocus1
    FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red
    PatU_Focus FillLeaf_Focus2 PatU_Focus PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus FillU_Red
    PatU_Unfocus PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red PatU_Unfocus PatU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus
    PatU_Red FillLeaf_Focus2 App_Focus1 UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open Ampar_Close UpdA_Unfocus Ampar_Open Ampar_Close
    App_Unfocus1 App_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus
    PatP_Red PatU_Focus FillLeaf_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatU_Focus FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red
    FillLeaf_Unfocus1 FillLeaf_Focus2 UpdA_Focus Ampar_Open Ampar_Close UpdA_Unfocus
    Ampar_Open Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus
    PatU_Red Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red PatS_Unfocus PatR_Red
  steps: 178
  end: ᵛ((), ({}⟨E 1↑^2 {103}⟨□103 ❟ →103⟩ ❟ ()⟩, ()))
- id: run-0116
  command: |-
    (ᵛλx0 ω∞ ↦
         case 1ν (from (upd (upd new with d3 ↦ d3 ◁ E 1ν ◀ x0) with u4 ↦ u4 ; ᵛE 1∞ ())) of (s5, e6) ↦
         case 1ν e6 of E 1∞ u7 ↦ u7 ; s5)
      ((ᵛλx1 ω↑ ↦ ᵛ((), ())) (upd new with d2 ↦ d2))
  typed: true
  type: '!1ν (1 ⊗ 1)'
  rules: |-
    App_Focus1 App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    Ampar_Close App_Unfocus1 App_Red App_Unfocus1 App_Red PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red
  steps: 33
  end: ᵛE 1ν ((), ())
- id: run-0117
  command: (ᵛλx0 1ν ↦ upd x0 with d3 ↦ d3 ◁∘ new ◁ Inr ◁ Inr ◀ ᵛ()) new
  typed: true
  type: (1 ⊕ (1 ⊕ 1)) ⋉ 1
  rules: |-
    App_Focus1 NewA_Red App_Unfocus1 App_Red Ampar_Open FillLeaf_Focus1
    FillR_Focus FillR_Focus FillComp_Focus2 NewA_Red FillComp_Unfocus2 FillComp_Red
    FillR_Unfocus FillR_Red FillR_Unfocus FillR_Red FillLeaf_Unfocus1 FillLeaf_Red
    Ampar_Close
  steps: 19
  end: '{}⟨Inr (Inr ()) ❟ ()⟩'
- id: run-0118
  command: |-
    case 1ν (from (upd (upd new with d15 ↦
            case 1ν (d15 ◁ (,)) of (d13, d14) ↦
            d13 ◀
              (case 1ν (from (upd (upd new with d2 ↦ d2 ◁∘ new ◀ ᵛ()) with u9 ↦ u9 ; ᵛE 1∞ ())) of (s10, e11) ↦
               case 1ν e11 of E 1∞ u12 ↦ u12 ; s10) ;
            d14 ◀ ᵛE 1↑ ()) with u16 ↦
         u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
    case 1ν e18 of E 1∞ u19 ↦ u19 ; s17
  typed: true
  type: 1 ⊗ !1↑ 1
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus
    FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillComp_Focus2 NewA_Red FillComp_Unfocus2
    FillComp_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 54
  end: ᵛ((), E 1↑ ())
- id: run-0119
  command: |-
    case 1ν (from (upd (upd new with d11 ↦
            d11 ◁ E ω∞ ◀
              (ᵛλx0 ω∞ ↦ x0 ᵛ())
                (ᵛλx1 1∞ ↦
                   case 1ν (from (upd (upd new with d4 ↦ d4 ◁ E 1∞ ◀ (x1 ; ᵛ())) with u5 ↦
                        u5 ; ᵛE 1∞ ())) of (s6, e7) ↦
                   case 1ν e7 of E 1∞ u8 ↦ u8 ; s6)) with u12 ↦
         u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
    case 1ν e14 of E 1∞ u15 ↦ u15 ; s13
  typed: true
  type: '!ω∞ !1∞ 1'
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 App_Red
    App_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red
  steps: 51
  end: ᵛE ω∞ (E 1∞ ())
- id: run-0120
  command: |-
    (ᵛλx0 1ν ↦
         case 1ν (case 1ν (from (upd x0 with u25 ↦ u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
            case 1ν e27 of E 1∞ u28 ↦ u28 ; s26) of {
           Inl x29 ↦ case 1ν x29 of {
               Inl x31 ↦ x31 ; upd new with d35 ↦ d35 ◀ ᵛ() ; ᵛ(),
               Inr x32 ↦ x32 ; upd new with d44 ↦ d44 ◁∘ (upd new with d47 ↦ d47 ◀ ᵛ())},
           Inr x30 ↦ x30 ;
           upd (upd (upd (upd (upd (upd new with d54 ↦
                            d54 ◁ () ;
                            case 1ν (from (upd (upd new with d62 ↦ d62 ◁ Inr ◀ ᵛ()) with u63 ↦
                                 u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
                            case 1ν e65 of E 1∞ u66 ↦ u66 ; s64) with d69 ↦
                         d69) with d72 ↦
                      d72) with d78 ↦
                   d78) with d81 ↦
                d81) with d84 ↦
             case 1ν d84 of {Inl x85 ↦ x85, Inr x86 ↦ x86}})
      (upd (upd new with d3 ↦ d3 ◁∘ (upd new with d8 ↦ d8 ◁ Inl) ◁ Inl ◁∘ (upd new with d15 ↦ d15)) with d18 ↦
         d18 ◀ ᵛ())
  typed: true
  type: 1 ⋉ 1
  rules: |-
    App_Focus1 UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillComp_Focus1 FillL_Focus FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillL_Red Ampar_Close FillComp_Unfocus2 FillComp_Red FillL_Unfocus
    FillL_Red FillComp_Unfocus1 FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open Ampar_Close FillComp_Unfocus2 FillComp_Red Ampar_Close UpdA_Unfocus
    Ampar_Open FillLeaf_Red Ampar_Close App_Unfocus1 App_Red PatS_Focus
    PatP_Focus FromA_Focus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red PatS_Unfocus
    PatL_Red PatL_Red PatU_Red UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close
  steps: 60
  end: '{}⟨() ❟ ()⟩'
- id: run-0121
  command: upd new with d2 ↦ case 1ν (d2 ◁ (,)) of (x5, x6) ↦ x5 ◀ ᵛ() ; x6
  typed: true
  type: (1 ⊗ 1) ⋉ ⌊1⌋1ν
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red
    PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red
    Ampar_Close
  steps: 13
  end: '{6}⟨((), □6) ❟ →6⟩'
- id: run-0122
  command: |-
    (ᵛλx0 1ν ↦
         (case 1ν (from (upd (upd new with d29 ↦
                    d29 ◁ (λx13 1∞ ↦
                      (case 1ν (from (upd (upd x0 with d16 ↦ d16 ◀ ᵛ() ; x13) with u23 ↦ u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                       case 1ν e25 of E 1∞ u26 ↦ u26 ; s24) ;
                      ᵛ())) with u30 ↦
                 u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
            case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
           ᵛ())
      ((ᵛλx1 1ν ↦
           case 1ν (case 1ν (from (upd x1 with u4 ↦ u4 ; ᵛE 1∞ ())) of (s5, e6) ↦
              case 1ν e6 of E 1∞ u7 ↦ u7 ; s5) of {
             Inl x8 ↦ x8 ; upd new with d12 ↦ d12,
             Inr x9 ↦ x9})
        (to (ᵛInl ())))
  typed: true
  type: '1'
  rules: |-
    App_Focus1 App_Focus1 ToA_Red App_Unfocus1 App_Red PatS_Focus
    PatP_Focus FromA_Focus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red PatS_Unfocus
    PatL_Red PatU_Red UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    Ampar_Close App_Unfocus1 App_Red App_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2
    App_Red PatU_Focus PatP_Focus FromA_Focus UpdA_Focus Ampar_Open
    PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red PatU_Unfocus PatU_Red
  steps: 71
  end: ᵛ()
- id: run-0123
  command: |-
    upd (upd new with d1085 ↦
         (case 1ν (from (upd (upd new with d1178 ↦
                    d1178 ◁ (λx1122 1↑^2 ↦
                      case 1ν (case 1ν (from (upd (d1085 ◁∘
                                (upd new with d1099 ↦
                                   d1099 ◁∘
                                     (case 1ν (case 1ν (from (upd (upd new with d1090 ↦
                                            d1090 ◀ ᵛ((), ())) with u1095 ↦
                                            u1095 ; ᵛE 1∞ ())) of (s1096, e1097) ↦
                                         case 1ν e1097 of E 1∞ u1098 ↦ u1098 ; s1096) of (x1102, x1103) ↦
                                      upd new with d1104 ↦
                                        upd new with d1110 ↦
                                          d1110 ◀
                                            (case 1ν (from (upd (upd new with d1117 ↦
                                            d1117 ◁ Inr ◀
                                            (d1104 ◁∘ (x1103 ; upd new with d1109 ↦ d1109) ◁∘
                                            (x1102 ; to ᵛ()))) with u1118 ↦
                                            u1118 ; ᵛE 1∞ ())) of (s1119, e1120) ↦
                                            case 1ν e1120 of E 1∞ u1121 ↦ u1121 ; s1119)))) with u1134 ↦
                              u1134 ; ᵛE 1∞ ())) of (s1135, e1136) ↦
                         case 1ν e1136 of E 1∞ u1137 ↦ u1137 ; s1135) of {
                        Inl x1138 ↦ x1138 ;
                          case 1ν (from (upd (upd new with d1154 ↦
                                  case 1ν (d1154 ◁ (,)) of (d1152, d1153) ↦
                                  d1152 ◀
                                    (case 1ν (from (upd (upd new with d1147 ↦
                                            d1147 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d1142 ↦
                                            d1142 ◁ E 1↑^2 ◀ x1122) with u1143 ↦
                                            u1143 ; ᵛE 1∞ ())) of (s1144, e1145) ↦
                                            case 1ν e1145 of E 1∞ u1146 ↦ u1146 ; s1144)) with u1148 ↦
                                          u1148 ; ᵛE 1∞ ())) of (s1149, e1150) ↦
                                     case 1ν e1150 of E 1∞ u1151 ↦ u1151 ; s1149) ;
                                  d1153 ◀ ᵛ()) with u1155 ↦
                               u1155 ; ᵛE 1∞ ())) of (s1156, e1157) ↦
                          case 1ν e1157 of E 1∞ u1158 ↦ u1158 ; s1156,
                        Inr x1139 ↦ x1139 ;
                        case 1ν (from (upd (upd new with d1173 ↦
                                case 1ν (d1173 ◁ (,)) of (d1171, d1172) ↦
                                d1171 ◀
                                  (case 1ν (from (upd (upd new with d1166 ↦
                                           d1166 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d1161 ↦
                                            d1161 ◁ E 1↑^2 ◀ x1122) with u1162 ↦
                                            u1162 ; ᵛE 1∞ ())) of (s1163, e1164) ↦
                                            case 1ν e1164 of E 1∞ u1165 ↦ u1165 ; s1163)) with u1167 ↦
                                        u1167 ; ᵛE 1∞ ())) of (s1168, e1169) ↦
                                   case 1ν e1169 of E 1∞ u1170 ↦ u1170 ; s1168) ;
                                d1172 ◀ ᵛ()) with u1174 ↦
                             u1174 ; ᵛE 1∞ ())) of (s1175, e1176) ↦
                        case 1ν e1176 of E 1∞ u1177 ↦ u1177 ; s1175})) with u1179 ↦
                 u1179 ; ᵛE 1∞ ())) of (s1180, e1181) ↦
            case 1ν e1181 of E 1∞ u1182 ↦ u1182 ; s1180)
           ((ᵛλx1123 1ν ↦ case 1ν x1123 of E 1ν x1130 ↦ x1130)
             (case 1ν (from (upd (upd new with d1125 ↦ d1125 ◁ E 1ν ◀ (upd new with d1124 ↦ d1124)) with u1126 ↦
                   u1126 ; ᵛE 1∞ ())) of (s1127, e1128) ↦
              case 1ν e1128 of E 1∞ u1129 ↦ u1129 ; s1127))) with d1373 ↦
      case 1ν d1373 of (x1374, x1375) ↦
      case 1ν (from (upd (upd new with d1385 ↦
              case 1ν (d1385 ◁ (,)) of (d1383, d1384) ↦
              d1383 ◀
                (x1375 ;
                 case 1ν (from (upd (upd new with d1378 ↦
                         d1378 ◁ E 1↑ ◀
                           (upd new with d1185 ↦
                              (case 1ν (from (upd (upd new with d1366 ↦
                                         d1366 ◁ (λx1186 ω∞ ↦
                                           case 1ν (d1185 ◁ (,)) of (x1347, x1348) ↦
                                           x1348 ◀ ᵛ() ;
                                           case 1ν (x1347 ◁ (,)) of (x1355, x1356) ↦
                                           x1355 ◀ ᵛ() ; x1356 ◁ (λx1361 1ν ↦ x1361 ; ᵛ()))) with u1367 ↦
                                      u1367 ; ᵛE 1∞ ())) of (s1368, e1369) ↦
                                 case 1ν e1369 of E 1∞ u1370 ↦ u1370 ; s1368)
                                (upd new with d1187 ↦ d1187 ◁ Inr ◁ E ω↑))) with u1379 ↦
                      u1379 ; ᵛE 1∞ ())) of (s1380, e1381) ↦
                 case 1ν e1381 of E 1∞ u1382 ↦ u1382 ; s1380) ;
              d1384 ◀ x1374) with u1386 ↦
           u1386 ; ᵛE 1∞ ())) of (s1387, e1388) ↦
      case 1ν e1388 of E 1∞ u1389 ↦ u1389 ; s1387
  typed: true
  type: 1 ⋉ (!1↑ (((1 ⊗ (1 1ν⊸ 1)) ⊗ 1) ⋉ 1) ⊗ !1ν !1↑^2 (1 ⋉ ⌊1⌋1ν))
  rules: |-
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open App_Focus1
    App_Focus1 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    App_Unfocus1 App_Red PatE_Red App_Unfocus1 App_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    App_Unfocus2 App_Red PatS_Focus PatP_Focus FromA_Focus UpdA_Focus
    FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillComp_Focus2
    PatP_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red PatP_Unfocus PatP_Red UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillR_Red FillLeaf_Unfocus1 FillLeaf_Focus2
    FillComp_Focus1 FillComp_Focus2 PatU_Red UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open Ampar_Close FillComp_Unfocus2 FillComp_Red FillComp_Unfocus1 FillComp_Focus2
    PatU_Red ToA_Red FillComp_Unfocus2 FillComp_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close Ampar_Close FillComp_Unfocus2 FillComp_Red Ampar_Close
    FillComp_Unfocus2 FillComp_Red UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    PatS_Unfocus PatR_Red PatU_Red PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red
    PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1
    FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red
    FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatP_Red PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Focus2 PatU_Red
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open App_Focus1 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillE_Focus FillR_Red FillE_Unfocus FillE_Red
    Ampar_Close App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red
    PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red
    PatU_Unfocus PatU_Red PatP_Focus FillP_Red PatP_Unfocus PatP_Red
    PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red FillF_Red Ampar_Close
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close
  steps: 354
  end: '{}⟨() ❟ (E 1↑ {}⟨(((), ᵛλx1361 1ν ↦ x1361 ; ᵛ()), ()) ❟ ()⟩, E 1ν (E 1↑^2 {9}⟨□9 ❟ →9⟩))⟩'
- id: run-0124
  command: |-
    (ᵛλx0 1ν ↦
         case 1ν x0 of E 1↑ x7 ↦
         (ᵛλx9 1ν ↦
              case 1ν (from (upd (upd new with d15 ↦ d15 ◁ Inl ◀ x9) with u16 ↦ u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
              case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
           (case 1ν (from (upd (upd new with d10 ↦ d10 ◁ E 1↑ ◀ x7) with u11 ↦ u11 ; ᵛE 1∞ ())) of (s12, e13) ↦
            case 1ν e13 of E 1∞ u14 ↦ u14 ; s12))
      ((ᵛλx1 ω↑ ↦
           case 1ν (from (upd (upd new with d2 ↦ d2 ◁ E 1↑ ◀ x1) with u3 ↦ u3 ; ᵛE 1∞ ())) of (s4, e5) ↦
           case 1ν e5 of E 1∞ u6 ↦ u6 ; s4)
        (ᵛInl (Inl ())))
  typed: true
  type: '!1↑ ((1 ⊕ 1) ⊕ 1) ⊕ 1'
  rules: |-
    App_Focus1 App_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    App_Unfocus1 App_Red PatE_Red App_Focus1 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1
    FillE_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red App_Unfocus1 App_Red PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1
    FillL_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red
  steps: 74
  end: ᵛInl (E 1↑ (Inl (Inl ())))
- id: run-0125
  command: |-
    (ᵛλx1054 1ν ↦
         case 1ν (from (upd (upd new with d1077 ↦ d1077 ◁ E 1ν ◀ x1054) with u1078 ↦ u1078 ; ᵛE 1∞ ())) of (s1079, e1080) ↦
         case 1ν e1080 of E 1∞ u1081 ↦ u1081 ; s1079)
      (case 1ν (from (upd (upd (upd new with d1057 ↦ d1057 ◁ Inl ◁ E ω∞ ◁ E 1∞) with d1066 ↦
               d1066 ◁ () ; ᵛ()) with u1073 ↦
            u1073 ; ᵛE 1∞ ())) of (s1074, e1075) ↦
       case 1ν e1075 of E 1∞ u1076 ↦ u1076 ; s1074)
  typed: true
  type: '!1ν (!ω∞ !1∞ 1 ⊕ 1)'
  rules: |-
    App_Focus1 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillE_Focus FillE_Focus FillL_Red
    FillE_Unfocus FillE_Red FillE_Unfocus FillE_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Focus FillU_Red PatU_Unfocus PatU_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus1 App_Red
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 58
  end: ᵛE 1ν (Inl (E ω∞ (E 1∞ ())))
- id: run-0126
  command: |-
    case 1ν (from (upd (upd new with d88 ↦
            (ᵛλx91 1ν ↦ case 1ν x91 of (x115, x116) ↦ x115 ; x116)
              (case 1ν (d88 ◁ Inl ◁ (,)) of (x94, x95) ↦
               case 1ν (from (upd (upd new with d110 ↦
                       case 1ν (d110 ◁ (,)) of (d108, d109) ↦
                       d108 ◀
                         (x94 ◀
                            (upd (upd new with d2 ↦
                                  (case 1ν (from (upd (upd new with d81 ↦
                                            d81 ◁ (λx3 1↑ ↦
                                            (case 1ν (from (upd (upd new with d76 ↦
                                            d76 ◁ (λx24 1ν ↦
                                            case 1ν (case 1ν (from (upd (x24 ᵛ()) with u56 ↦
                                            u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
                                            case 1ν e58 of E 1∞ u59 ↦ u59 ; s57) of E 1ν x60 ↦
                                            case 1ν x60 of {
                                            Inl x62 ↦ case 1ν x62 of E 1ν x64 ↦
                                            d2 ◀
                                            (case 1ν (from (upd (upd new with d19 ↦
                                            d19 ◁ (λx6 1ν ↦
                                            case 1ν (from (upd (upd x6 with d10 ↦ d10 ◀ x3) with u15 ↦
                                            u15 ; ᵛE 1∞ ())) of (s16, e17) ↦
                                            case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)) with u20 ↦
                                            u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
                                            case 1ν e22 of E 1∞ u23 ↦ u23 ; s21)
                                            (upd new with d7 ↦ d7) ;
                                            case 1ν (from (upd x64 with u70 ↦ u70 ; ᵛE 1∞ ())) of (s71, e72) ↦
                                            case 1ν e72 of E 1∞ u73 ↦ u73 ; s71,
                                            Inr x63 ↦ d2 ◀
                                            (case 1ν (from (upd (upd new with d19 ↦
                                            d19 ◁ (λx6 1ν ↦
                                            case 1ν (from (upd (upd x6 with d10 ↦ d10 ◀ x3) with u15 ↦
                                            u15 ; ᵛE 1∞ ())) of (s16, e17) ↦
                                            case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)) with u20 ↦
                                            u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
                                            case 1ν e22 of E 1∞ u23 ↦ u23 ; s21)
                                            (upd new with d7 ↦ d7) ;
                                            x63})) with u77 ↦
                                            u77 ; ᵛE 1∞ ())) of (s78, e79) ↦
                                            case 1ν e79 of E 1∞ u80 ↦ u80 ; s78)
                                            (ᵛλx25 1↑ ↦
                                            to (case 1ν (from (upd (upd new with d47 ↦
                                            d47 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d42 ↦
                                            d42 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d37 ↦
                                            d37 ◁ E 1ν ◀
                                            (upd new with d26 ↦
                                            d26 ◀
                                            (case 1ν (from (upd (upd new with d32 ↦
                                            d32 ◁ E 1↑ ◀ (upd new with d29 ↦ d29 ◀ x25)) with u33 ↦
                                            u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
                                            case 1ν e35 of E 1∞ u36 ↦ u36 ; s34))) with u38 ↦
                                            u38 ; ᵛE 1∞ ())) of (s39, e40) ↦
                                            case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)) with u43 ↦
                                            u43 ; ᵛE 1∞ ())) of (s44, e45) ↦
                                            case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)) with u48 ↦
                                            u48 ; ᵛE 1∞ ())) of (s49, e50) ↦
                                            case 1ν e50 of E 1∞ u51 ↦ u51 ; s49)))) with u82 ↦
                                          u82 ; ᵛE 1∞ ())) of (s83, e84) ↦
                                     case 1ν e84 of E 1∞ u85 ↦ u85 ; s83)
                                    new) with d105 ↦
                               d105) ;
                          x95 ◁ ()) ;
                       d109 ◀ ᵛ()) with u111 ↦
                    u111 ; ᵛE 1∞ ())) of (s112, e113) ↦
               case 1ν e113 of E 1∞ u114 ↦ u114 ; s112)) with u121 ↦
         u121 ; ᵛE 1∞ ())) of (s122, e123) ↦
    case 1ν e123 of E 1∞ u124 ↦ u124 ; s122
  typed: true
  type: (((1 ⋉ ⌊1⌋1ν) ⋉ !1↑ (1 ⋉ 1)) ⊗ 1) ⊕ 1
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open App_Focus1 PatP_Focus FillP_Focus FillL_Red FillP_Unfocus
    FillP_Red PatP_Unfocus PatP_Red PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red
    PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Focus2 PatU_Focus FillLeaf_Focus2
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open App_Focus1
    NewA_Red App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red
    App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red App_Unfocus2 App_Red PatE_Focus PatP_Focus
    FromA_Focus UpdA_Focus App_Red ToA_Focus PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1
    FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillL_Red
    FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Red Ampar_Close FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    ToA_Unfocus ToA_Red UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    PatE_Unfocus PatE_Red PatL_Red PatE_Red PatU_Focus FillLeaf_Focus2
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close
    App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red PatP_Focus
    FromA_Focus UpdA_Focus Ampar_Open FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus
    PatU_Red PatP_Focus FromA_Focus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    Ampar_Close UpdA_Unfocus Ampar_Open Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red
    PatU_Unfocus PatU_Red FillU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus
    PatU_Red FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red App_Unfocus1 App_Red PatP_Red PatU_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 316
  end: ᵛInl ({}⟨{1}⟨□1 ❟ →1⟩ ❟ E 1↑ {}⟨() ❟ ()⟩⟩, ())
- id: run-0127
  command: |-
    upd (upd new with d991 ↦ d991 ◁ Inl) with d996 ↦
      case 1ν (from (upd (upd new with d1014 ↦
              d1014 ◁ E 1ν ◀
                (ᵛλx997 1ν ↦
                     case 1ν (from (upd (upd new with d1009 ↦ d1009 ◁ (λx1008 ων ↦ x997)) with u1010 ↦
                          u1010 ; ᵛE 1∞ ())) of (s1011, e1012) ↦
                     case 1ν e1012 of E 1∞ u1013 ↦ u1013 ; s1011)
                  (d996 ◁∘ (upd new with d1000 ↦ d1000) ◀ ᵛ() ; upd new with d1005 ↦ d1005 ◁ ())) with u1015 ↦
           u1015 ; ᵛE 1∞ ())) of (s1016, e1017) ↦
      case 1ν e1017 of E 1∞ u1018 ↦ u1018 ; s1016
  typed: true
  type: (1 ⊕ 1) ⋉ !1ν (1 ων⊸ 1 ⋉ 1)
  rules: |-
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillL_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red
    FillLeaf_Unfocus1 FillLeaf_Focus2 App_Focus1 PatU_Focus FillLeaf_Focus1 FillComp_Focus2
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close FillComp_Unfocus2
    FillComp_Red FillLeaf_Unfocus1 FillLeaf_Red PatU_Unfocus PatU_Red UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillU_Red Ampar_Close App_Unfocus1
    App_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red Ampar_Close
  steps: 76
  end: '{}⟨Inl () ❟ E 1ν (ᵛλx1008 ων ↦ {}⟨() ❟ ()⟩)⟩'
- id: run-0128
  command: |-
    (ᵛλx0 1↑ ↦
         (case 1ν (from (upd (upd new with d64 ↦
                    d64 ◁ (λx5 1↑^2 ↦
                      case 1ν (from (upd (upd new with d59 ↦
                              case 1ν (d59 ◁ (,)) of (d57, d58) ↦
                              d57 ◀
                                (case 1ν (from (upd (upd new with d22 ↦
                                         d22 ◁ E 1ν ◀
                                           (upd new with d7 ↦
                                            d7 ◀
                                            (case 1ν (from (upd (upd new with d15 ↦
                                            d15 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d10 ↦ d10 ◁ E 1↑ ◀ x0) with u11 ↦
                                            u11 ; ᵛE 1∞ ())) of (s12, e13) ↦
                                            case 1ν e13 of E 1∞ u14 ↦ u14 ; s12)) with u16 ↦
                                            u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                                            case 1ν e18 of E 1∞ u19 ↦ u19 ; s17) ;
                                            ᵛ())) with u23 ↦
                                      u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                                 case 1ν e25 of E 1∞ u26 ↦ u26 ; s24) ;
                              d58 ◀
                                (case 1ν (from (upd (upd new with d52 ↦
                                         case 1ν (d52 ◁ (,)) of (d50, d51) ↦
                                         d50 ◀ ᵛ() ;
                                         d51 ◀
                                           (case 1ν (from (upd (upd new with d45 ↦
                                            d45 ◁ E 1↑ ◀
                                            (case 1ν (from (upd (upd new with d40 ↦
                                            d40 ◁ (λx27 1ν ↦
                                            x27 ;
                                            upd new with d30 ↦
                                            d30 ◁∘
                                            to (case 1ν (from (upd (upd new with d33 ↦ d33 ◁ E 1↑ ◀ x5) with u34 ↦
                                            u34 ; ᵛE 1∞ ())) of (s35, e36) ↦
                                            case 1ν e36 of E 1∞ u37 ↦ u37 ; s35) ;
                                            ᵛ())) with u41 ↦
                                            u41 ; ᵛE 1∞ ())) of (s42, e43) ↦
                                            case 1ν e43 of E 1∞ u44 ↦ u44 ; s42)) with u46 ↦
                                            u46 ; ᵛE 1∞ ())) of (s47, e48) ↦
                                            case 1ν e48 of E 1∞ u49 ↦ u49 ; s47)) with u53 ↦
                                      u53 ; ᵛE 1∞ ())) of (s54, e55) ↦
                                 case 1ν e55 of E 1∞ u56 ↦ u56 ; s54)) with u60 ↦
                           u60 ; ᵛE 1∞ ())) of (s61, e62) ↦
                      case 1ν e62 of E 1∞ u63 ↦ u63 ; s61)) with u65 ↦
                 u65 ; ᵛE 1∞ ())) of (s66, e67) ↦
            case 1ν e67 of E 1∞ u68 ↦ u68 ; s66)
           (upd new with d6 ↦ d6))
      ((ᵛλx1 1∞ ↦ upd x1 with d4 ↦ d4) new)
  typed: true
  type: '!1ν (!1ν !1↑ (1 ⋉ ⌊1⌋1ν) ⋉ 1) ⊗ (1 ⊗ !1↑ (1 1ν⊸ !1↑ (1 ⋉ ⌊1⌋1ν) ⋉ 1))'
  rules: |-
    App_Focus1 App_Focus1 NewA_Red App_Unfocus1 App_Red Ampar_Open
    Ampar_Close App_Unfocus1 App_Red App_Focus1 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open Ampar_Close App_Unfocus1 App_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    App_Unfocus2 App_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus
    PatP_Red PatU_Focus FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red
    FillLeaf_Unfocus1 FillLeaf_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatU_Focus FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red
    PatU_Unfocus PatU_Red FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red
    FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 222
  end: |-
    ᵛ(E 1ν {}⟨E 1ν (E 1↑ {3}⟨□3 ❟ →3⟩) ❟ ()⟩,
      ((),
        E 1↑ (ᵛλx27 1ν ↦
           x27 ;
           upd new with d30 ↦
             d30 ◁∘
               to (case 1ν (from (upd (upd new with d33 ↦ d33 ◁ E 1↑ ◀ {3}⟨□3 ❟ →3⟩) with u34 ↦
                     u34 ; ᵛE 1∞ ())) of (s35, e36) ↦
                case 1ν e36 of E 1∞ u37 ↦ u37 ; s35) ;
             ᵛ())))
- id: run-0129
  command: |-
    case 1ν (from (upd (upd new with d31 ↦
            case 1ν (d31 ◁ (,)) of (d29, d30) ↦
            d29 ◀ ᵛ() ;
            d30 ◀
              (upd new with d2 ↦
                 case 1ν (from (upd (upd new with d8 ↦ d8 ◁ E 1ν ◀ (d2 ◁ () ; (ᵛλx7 1ν ↦ x7) new)) with u9 ↦
                      u9 ; ᵛE 1∞ ())) of (s10, e11) ↦
                 case 1ν e11 of E 1∞ u12 ↦ u12 ; s10)) with u32 ↦
         u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
    case 1ν e34 of E 1∞ u35 ↦ u35 ; s33
  typed: true
  type: 1 ⊗ (1 ⋉ !1ν (1 ⋉ ⌊1⌋1ν))
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus
    FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Focus2 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Focus2 PatU_Focus FillU_Red PatU_Unfocus PatU_Red App_Focus1
    NewA_Red App_Unfocus1 App_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 66
  end: ᵛ((), {}⟨() ❟ E 1ν {1}⟨□1 ❟ →1⟩⟩)
- id: run-0130
  command: |-
    upd (upd new with d2 ↦
         d2 ◁∘
           (upd new with d7 ↦
              case 1ν (from (upd (upd new with d8 ↦ d8 ◁ E 1ν ◀ d7) with u9 ↦ u9 ; ᵛE 1∞ ())) of (s10, e11) ↦
              case 1ν e11 of E 1∞ u12 ↦ u12 ; s10)) with d15 ↦
      case 1ν d15 of E 1ν x16 ↦ x16
  typed: true
  type: 1 ⋉ ⌊1⌋1ν
  rules: |-
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillComp_Focus2
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1
    FillE_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red Ampar_Close FillComp_Unfocus2 FillComp_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatE_Red Ampar_Close
  steps: 40
  end: '{23}⟨□23 ❟ →23⟩'
- id: run-0131
  command: |-
    case 1ν (case 1ν (from (upd (upd new with d2 ↦
               case 1ν (case 1ν (from (upd (upd new with d5 ↦
                          d5 ◀
                            (case 1ν (from (upd (upd new with d19 ↦
                                     d19 ◁ E 1ν ◀
                                       (case 1ν (from (upd (upd new with d14 ↦
                                            d14 ◁ Inl ◀ (d2 ◁ E 1ν ◁ E 1∞ ◁ Inl)) with u15 ↦
                                            u15 ; ᵛE 1∞ ())) of (s16, e17) ↦
                                        case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)) with u20 ↦
                                  u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
                             case 1ν e22 of E 1∞ u23 ↦ u23 ; s21)) with u26 ↦
                       u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                  case 1ν e28 of E 1∞ u29 ↦ u29 ; s27) of E 1ν x30 ↦
               case 1ν x30 of {
                 Inl x39 ↦ case 1ν (case 1ν (from (upd (upd new with d34 ↦ d34 ◁ Inl ◀ ᵛ()) with u43 ↦
                           u43 ; ᵛE 1∞ ())) of (s44, e45) ↦
                      case 1ν e45 of E 1∞ u46 ↦ u46 ; s44) of {
                     Inl x47 ↦ x47 ; x39 ◀ ᵛ() ; ᵛ(),
                     Inr x48 ↦ x48 ; x39 ◀ ᵛ()},
                 Inr x40 ↦ case 1ν (case 1ν (from (upd (upd new with d34 ↦ d34 ◁ Inl ◀ ᵛ()) with u63 ↦
                         u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
                    case 1ν e65 of E 1∞ u66 ↦ u66 ; s64) of {
                   Inl x69 ↦ x69 ; x40 ; ᵛ(),
                   Inr x70 ↦ x70 ; x40}}) with u79 ↦
            u79 ; ᵛE 1∞ ())) of (s80, e81) ↦
       case 1ν e81 of E 1∞ u82 ↦ u82 ; s80) of E 1ν x83 ↦
    case 1ν x83 of E 1∞ x85 ↦
    (case 1ν (from (upd (upd new with d119 ↦
               d119 ◁ (λx87 ων ↦
                 case 1∞ x85 of {
                   Inl x99 ↦ x99 ;
                     case 1ν (from (upd (upd new with d96 ↦ d96 ◀ ᵛ()) with u103 ↦ u103 ; ᵛE 1∞ ())) of (s104, e105) ↦
                     case 1ν e105 of E 1∞ u106 ↦ u106 ; s104,
                   Inr x100 ↦ (case 1ν (from (upd (upd new with d96 ↦ d96 ◀ ᵛ()) with u111 ↦
                         u111 ; ᵛE 1∞ ())) of (s112, e113) ↦
                    case 1ν e113 of E 1∞ u114 ↦ u114 ; s112) ;
                   x100 ; ᵛ()})) with u120 ↦
            u120 ; ᵛE 1∞ ())) of (s121, e122) ↦
       case 1ν e122 of E 1∞ u123 ↦ u123 ; s121)
      ((ᵛλx88 1ν ↦ x88 ᵛ() ; new) (ᵛλx89 ων ↦ ᵛ()))
  typed: true
  type: '1'
  rules: |-
    PatE_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatE_Focus PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1
    FillL_Red FillLeaf_Unfocus1 FillLeaf_Focus2 FillL_Focus FillE_Focus FillE_Red
    FillE_Unfocus FillE_Red FillL_Unfocus FillL_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red PatE_Unfocus PatE_Red PatL_Red PatS_Focus PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillL_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red PatS_Unfocus PatL_Red PatU_Red
    PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red PatE_Unfocus PatE_Red PatE_Red
    App_Focus1 App_Red PatU_Focus App_Red PatU_Unfocus PatU_Red
    NewA_Red App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red
    PatL_Red PatU_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red
  steps: 183
  end: ᵛ()
- id: run-0132
  command: |-
    upd new with d63 ↦
      (case 1ν (from (upd (upd new with d66 ↦ d66 ◁∘ (upd new with d69 ↦ d69 ◀ d63)) with u74 ↦
            u74 ; ᵛE 1∞ ())) of (s75, e76) ↦
       case 1ν e76 of E 1∞ u77 ↦ u77 ; s75) ◀
        (upd new with d2 ↦
           (ᵛλx3 1ν ↦
                x3 ;
                upd new with d46 ↦
                  upd new with d49 ↦
                    d49 ◀
                      (upd new with d52 ↦
                         d52 ◀
                           (case 1ν (from (upd (upd new with d56 ↦ d56 ◁ (λx55 ω∞ ↦ d46)) with u57 ↦
                                 u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
                            case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)))
             (d2 ◁∘ (upd new with d8 ↦ d8) ◁ (λx11 1↑^2 ↦
               case 1ν (from (upd (upd new with d39 ↦
                       case 1ν (d39 ◁ (,)) of (d37, d38) ↦
                       d37 ◀ ᵛ() ;
                       d38 ◀
                         (case 1ν (from (upd (upd new with d32 ↦
                                  case 1ν (d32 ◁ (,)) of (d30, d31) ↦
                                  d30 ◀ ᵛ() ;
                                  d31 ◀
                                    (case 1ν (from (upd (upd new with d25 ↦
                                            d25 ◁ Inr ◀
                                            (case 1ν (from (upd (upd new with d20 ↦
                                            d20 ◁ (λx12 1ν ↦
                                            x12 ;
                                            case 1ν (from (upd (upd new with d15 ↦ d15 ◁ E 1↑^2 ◀ x11) with u16 ↦
                                            u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                                            case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)) with u21 ↦
                                            u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
                                            case 1ν e23 of E 1∞ u24 ↦ u24 ; s22)) with u26 ↦
                                          u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                                     case 1ν e28 of E 1∞ u29 ↦ u29 ; s27)) with u33 ↦
                               u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
                          case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)) with u40 ↦
                    u40 ; ᵛE 1∞ ())) of (s41, e42) ↦
               case 1ν e42 of E 1∞ u43 ↦ u43 ; s41)))
  typed: true
  type: ((1 1↑^2⊸ 1 ⊗ (1 ⊗ (1 ⊕ (1 1ν⊸ !1↑^2 1)))) ⋉ (1 ⋉ (((1 ω∞⊸ ⌊1⌋1ν) ⋉ 1) ⋉ 1))) ⋉ 1
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Red
    Ampar_Close FillComp_Unfocus2 FillComp_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus1 FillLeaf_Focus2 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open App_Focus1 FillF_Focus FillComp_Focus2 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close FillComp_Unfocus2 FillComp_Red
    FillF_Unfocus FillF_Red App_Unfocus1 App_Red PatU_Red UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close Ampar_Close Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close
  steps: 97
  end: |-
    {}⟨{}⟨ᵛλx11 1↑^2 ↦
          case 1ν (from (upd (upd new with d39 ↦
                  case 1ν (d39 ◁ (,)) of (d37, d38) ↦
                  d37 ◀ ᵛ() ;
                  d38 ◀
                    (case 1ν (from (upd (upd new with d32 ↦
                             case 1ν (d32 ◁ (,)) of (d30, d31) ↦
                             d30 ◀ ᵛ() ;
                             d31 ◀
                               (case 1ν (from (upd (upd new with d25 ↦
                                        d25 ◁ Inr ◀
                                          (case 1ν (from (upd (upd new with d20 ↦
                                            d20 ◁ (λx12 1ν ↦
                                            x12 ;
                                            case 1ν (from (upd (upd new with d15 ↦ d15 ◁ E 1↑^2 ◀ x11) with u16 ↦
                                            u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                                            case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)) with u21 ↦
                                            u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
                                           case 1ν e23 of E 1∞ u24 ↦ u24 ; s22)) with u26 ↦
                                     u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                                case 1ν e28 of E 1∞ u29 ↦ u29 ; s27)) with u33 ↦
                          u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
                     case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)) with u40 ↦
               u40 ; ᵛE 1∞ ())) of (s41, e42) ↦
          case 1ν e42 of E 1∞ u43 ↦ u43 ; s41 ❟
        {5}⟨□5 ❟ {}⟨{}⟨ᵛλx55 ω∞ ↦ →5 ❟ ()⟩ ❟ ()⟩⟩⟩ ❟
      ()⟩
- id: run-0133
  command: |-
    upd new with d0 ↦
      upd new with d1 ↦
        d1 ◀
          (case 1ν (from (upd (upd new with d30 ↦
                     d30 ◁ (λx14 1ν ↦
                       d0 ◀ ᵛ() ;
                       (case 1ν (from (upd x14 with u22 ↦ u22 ; ᵛE 1∞ ())) of (s23, e24) ↦
                          case 1ν e24 of E 1∞ u25 ↦ u25 ; s23)
                         ᵛ())) with u31 ↦
                  u31 ; ᵛE 1∞ ())) of (s32, e33) ↦
             case 1ν e33 of E 1∞ u34 ↦ u34 ; s32)
            (upd new with d15 ↦
               d15 ◁∘ (upd new with d6 ↦ (ᵛλx13 1ν ↦ x13) (d6 ◁ (λx9 1ν ↦ x9 ; upd new with d12 ↦ d12)))) ;
        upd (upd new with d39 ↦
             case 1ν (from (upd (upd new with d52 ↦
                     d52 ◁ E 1ν ◀
                       (d39 ◀ (upd new with d44 ↦ d44 ◁∘ (upd new with d47 ↦ d47 ◀ ᵛ()) ; ᵛ()))) with u53 ↦
                  u53 ; ᵛE 1∞ ())) of (s54, e55) ↦
             case 1ν e55 of E 1∞ u56 ↦ u56 ; s54) with d59 ↦
          case 1ν d59 of E 1ν x60 ↦ x60
  typed: true
  type: 1 ⋉ ((1 ⋉ ⌊1⌋1ν) ⋉ ((1 ⋉ 1) ⋉ 1))
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatU_Focus FillLeaf_Focus2 App_Focus1 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillComp_Focus2 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open App_Focus1 FillF_Red App_Unfocus1 App_Red
    Ampar_Close FillComp_Unfocus2 FillComp_Red Ampar_Close App_Unfocus1 App_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red App_Unfocus2 App_Red PatU_Focus FillLeaf_Red PatU_Unfocus
    PatU_Red App_Focus2 PatP_Focus FromA_Focus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red App_Unfocus2 App_Red PatU_Red UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus
    PatU_Red UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 FillLeaf_Focus2
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus FillComp_Focus2
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Red Ampar_Close
    FillComp_Unfocus2 FillComp_Red PatU_Unfocus PatU_Red Ampar_Close FillLeaf_Unfocus2
    FillLeaf_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open PatE_Red
    Ampar_Close Ampar_Close Ampar_Close
  steps: 135
  end: '{}⟨() ❟ {}⟨{7}⟨□7 ❟ →7⟩ ❟ {}⟨{}⟨() ❟ ()⟩ ❟ ()⟩⟩⟩'
- id: run-0134
  command: |-
    (ᵛλx380 1ν ↦ upd (x380 (upd new with d387 ↦ d387 ◁ Inr)) with d392 ↦ d392)
      ((ᵛλx381 ω∞ ↦ case 1ν x381 of {Inl x383 ↦ x383, Inr x384 ↦ x384}) (ᵛInl (ᵛλx382 1ν ↦ x382)))
  typed: true
  type: (1 ⊕ 1) ⋉ ⌊1⌋1ν
  rules: |-
    App_Focus1 App_Red PatL_Red App_Unfocus1 App_Red UpdA_Focus
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillR_Red
    Ampar_Close App_Unfocus1 App_Red UpdA_Unfocus Ampar_Open Ampar_Close
  steps: 18
  end: '{11}⟨Inr □11 ❟ →11⟩'
- id: run-0135
  command: |-
    upd (upd (upd (upd new with d2 ↦
               case 1ν (d2 ◁ (,)) of (x5, x6) ↦
               upd new with d9 ↦
                 case 1ν (d9 ◁ (,)) of (x12, x13) ↦
                 x12 ◁ (λx16 1↑ ↦
                   case 1ν (from (upd (upd new with d21 ↦
                           case 1ν (d21 ◁ (,)) of (d19, d20) ↦ d19 ◀ x5 ; d20 ◀ (x6 ◀ x16)) with u22 ↦
                        u22 ; ᵛE 1∞ ())) of (s23, e24) ↦
                   case 1ν e24 of E 1∞ u25 ↦ u25 ; s23) ;
                 x13) with d30 ↦
            upd d30 with d36 ↦ d36 ◀ ᵛ() ; ᵛ()) with d43 ↦
         d43) with d46 ↦
      d46
  typed: true
  type: (1 ⊗ 1) ⋉ (((1 1↑⊸ ⌊1⌋1ν ⊗ 1) ⊗ 1) ⋉ 1)
  rules: |-
    UpdA_Focus UpdA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus
    PatP_Red PatU_Focus FillF_Red PatU_Unfocus PatU_Red Ampar_Close
    Ampar_Close UpdA_Unfocus Ampar_Open Ampar_Open PatU_Focus FillLeaf_Red
    PatU_Unfocus PatU_Red Ampar_Close Ampar_Close UpdA_Unfocus Ampar_Open
    Ampar_Close UpdA_Unfocus Ampar_Open Ampar_Close
  steps: 40
  end: |-
    {54, 55}⟨(□54, □55) ❟
      {}⟨(ᵛλx16 1↑ ↦
              case 1ν (from (upd (upd new with d21 ↦
                      case 1ν (d21 ◁ (,)) of (d19, d20) ↦ d19 ◀ →54 ; d20 ◀ (→55 ◀ x16)) with u22 ↦
                   u22 ; ᵛE 1∞ ())) of (s23, e24) ↦
              case 1ν e24 of E 1∞ u25 ↦ u25 ; s23,
            ()) ❟
          ()⟩⟩
- id: run-0136
  command: |-
    (ᵛλx0 ω∞ ↦
         (case 1ν (from (upd (upd new with d29 ↦
                    d29 ◁ (λx22 1ν ↦ x22 ; case 1ν x0 of E ω∞ x25 ↦ case ω∞ x0 of E ω∞ x27 ↦ x25)) with u30 ↦
                 u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
            case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
           ᵛ())
      (case 1ν (from (upd (upd new with d17 ↦
               d17 ◁ E ω∞ ◀
                 (ᵛλx1 1ν ↦
                      x1 ;
                      (ᵛλx10 1ν ↦
                           case 1ν (from (upd x10 with u13 ↦ u13 ; ᵛE 1∞ ())) of (s14, e15) ↦
                           case 1ν e15 of E 1∞ u16 ↦ u16 ; s14)
                        (to ᵛ()))
                   ((ᵛλx2 ω∞ ↦ x2 ᵛ() ; ᵛ()) (ᵛλx3 1ν ↦ x3))) with u18 ↦
            u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
       case 1ν e20 of E 1∞ u21 ↦ u21 ; s19)
  typed: true
  type: '1'
  rules: |-
    App_Focus1 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2
    App_Focus1 App_Red PatU_Focus App_Red PatU_Unfocus PatU_Red
    App_Unfocus1 App_Red PatU_Red App_Focus1 ToA_Red App_Unfocus1
    App_Red PatP_Focus FromA_Focus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red App_Unfocus1 App_Red App_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2
    App_Red PatU_Red PatE_Red PatE_Red
  steps: 76
  end: ᵛ()
- id: run-0137
  command: |-
    case 1ν (from (upd (upd (upd new with d2 ↦
               case 1ν (from (upd (upd new with d67 ↦
                       d67 ◁ Inr ◀
                         (d2 ◁ E 1ν ◀
                            (upd (upd (upd new with d9 ↦
                                     case 1ν (from (upd (upd new with d30 ↦
                                            d30 ◁ (λx12 1ν ↦
                                            case 1ν (from (upd (upd new with d25 ↦
                                            case 1ν (d25 ◁ (,)) of (d23, d24) ↦
                                            d23 ◀
                                            (case 1ν (d9 ◁ (,)) of (x13, x14) ↦
                                            x13 ◀ ᵛ() ; x12 ; x14 ◀ ᵛ()) ;
                                            d24 ◀ ᵛ()) with u26 ↦
                                            u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                                            case 1ν e28 of E 1∞ u29 ↦ u29 ; s27)) with u31 ↦
                                          u31 ; ᵛE 1∞ ())) of (s32, e33) ↦
                                     case 1ν e33 of E 1∞ u34 ↦ u34 ; s32) with d37 ↦
                                  d37) with d40 ↦
                               d40) ;
                          upd (upd new with d45 ↦
                               (ᵛλx46 1ν ↦
                                    case 1ν (from (upd (upd new with d54 ↦ d54 ◁ E 1ν ◀ x46) with u55 ↦
                                         u55 ; ᵛE 1∞ ())) of (s56, e57) ↦
                                    case 1ν e57 of E 1∞ u58 ↦ u58 ; s56)
                                 (upd new with d51 ↦ d51 ◀ d45)) with d64 ↦
                            case 1ν d64 of E 1ν x65 ↦ x65)) with u68 ↦
                    u68 ; ᵛE 1∞ ())) of (s69, e70) ↦
               case 1ν e70 of E 1∞ u71 ↦ u71 ; s69) with d74 ↦
            case 1ν d74 of {
              Inl x75 ↦ x75 ; ᵛ(),
              Inr x76 ↦ case 1ν (from (upd (upd x76 with d81 ↦
                      (case 1ν (from (upd d81 with u84 ↦ u84 ; ᵛE 1∞ ())) of (s85, e86) ↦
                       case 1ν e86 of E 1∞ u87 ↦ u87 ; s85) ◀
                        ᵛ()) with u92 ↦
                   u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
              case 1ν e94 of E 1∞ u95 ↦ u95 ; s93}) with u98 ↦
         u98 ; ᵛE 1∞ ())) of (s99, e100) ↦
    case 1ν e100 of E 1∞ u101 ↦ u101 ; s99
  typed: true
  type: '!1ν ((1 ⊗ 1) ⋉ (1 1ν⊸ 1 ⊗ 1))'
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillR_Red FillLeaf_Unfocus1
    FillLeaf_Focus2 PatU_Focus FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2
    UpdA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open Ampar_Close UpdA_Unfocus
    Ampar_Open Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open App_Focus1
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Red Ampar_Close
    App_Unfocus1 App_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatE_Red Ampar_Close FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatR_Red PatP_Focus FromA_Focus
    UpdA_Focus Ampar_Open FillLeaf_Focus1 PatP_Focus FromA_Focus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red
  steps: 158
  end: |-
    ᵛE 1ν {47}⟨□47 ❟
      ᵛλx12 1ν ↦
          case 1ν (from (upd (upd new with d25 ↦
                  case 1ν (d25 ◁ (,)) of (d23, d24) ↦
                  d23 ◀ (case 1ν (→47 ◁ (,)) of (x13, x14) ↦ x13 ◀ ᵛ() ; x12 ; x14 ◀ ᵛ()) ; d24 ◀ ᵛ()) with u26 ↦
               u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
          case 1ν e28 of E 1∞ u29 ↦ u29 ; s27⟩
- id: run-0138
  command: |-
    upd (upd new with d2 ↦
         d2 ◁ Inr ◁ Inl ◁ () ;
         (ᵛλx11 1ν ↦
              upd new with d77 ↦
                case 1ν (d77 ◁ (,)) of (x80, x81) ↦
                x81 ◀
                  (case 1ν (from (upd (upd (upd new with d20 ↦
                              (case 1ν (from (upd (upd new with d61 ↦
                                         d61 ◁ (λx21 1ν ↦
                                           case 1ν x21 of {
                                            Inl x27 ↦ case 1ν (from (upd (upd new with d38 ↦
                                            case 1ν (d38 ◁ (,)) of (d36, d37) ↦
                                            d36 ◀
                                            (case 1ν (from (upd (upd new with d29 ↦ d29 ◁ E 1ν ◀ x27) with u30 ↦
                                            u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
                                            case 1ν e32 of E 1∞ u33 ↦ u33 ; s31) ;
                                            d37 ◀ (d20 ◀ ᵛ())) with u39 ↦
                                            u39 ; ᵛE 1∞ ())) of (s40, e41) ↦
                                            case 1ν e41 of E 1∞ u42 ↦ u42 ; s40,
                                            Inr x28 ↦ x28 ;
                                            d20 ◀ ᵛ() ;
                                            case 1ν (from (upd (upd new with d56 ↦
                                            case 1ν (d56 ◁ (,)) of (d54, d55) ↦
                                            d54 ◀
                                            (case 1ν (from (upd (upd new with d49 ↦ d49 ◁ E 1ν ◀ ᵛ()) with u50 ↦
                                            u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
                                            case 1ν e52 of E 1∞ u53 ↦ u53 ; s51) ;
                                            d55 ◀ ᵛ()) with u57 ↦
                                            u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
                                            case 1ν e59 of E 1∞ u60 ↦ u60 ; s58})) with u62 ↦
                                      u62 ; ᵛE 1∞ ())) of (s63, e64) ↦
                                 case 1ν e64 of E 1∞ u65 ↦ u65 ; s63)
                                (case 1ν (from (upd (upd new with d22 ↦ d22 ◁ Inr ◀ ᵛ()) with u23 ↦
                                      u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                                 case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)) with d68 ↦
                           case 1ν d68 of (x69, x70) ↦ x70 ; case 1ν x69 of E 1ν x75 ↦ x75) with u86 ↦
                        u86 ; ᵛE 1∞ ())) of (s87, e88) ↦
                   case 1ν e88 of E 1∞ u89 ↦ u89 ; s87) ;
                upd new with d92 ↦
                  case 1ν (from (upd (upd new with d136 ↦
                          case 1ν (d136 ◁ (,)) of (d134, d135) ↦
                          d134 ◀
                            (case 1ν (from (upd (upd new with d98 ↦
                                     d98 ◁ Inl ◀
                                       (case 1ν (from (upd (upd new with d93 ↦ d93 ◁ E 1↑^2 ◀ x11) with u94 ↦
                                            u94 ; ᵛE 1∞ ())) of (s95, e96) ↦
                                        case 1ν e96 of E 1∞ u97 ↦ u97 ; s95)) with u99 ↦
                                  u99 ; ᵛE 1∞ ())) of (s100, e101) ↦
                             case 1ν e101 of E 1∞ u102 ↦ u102 ; s100) ;
                          d135 ◀
                            (d92 ◀ ᵛ() ;
                             case 1ν (from (upd (upd new with d129 ↦
                                     d129 ◁ (λx107 1ν ↦
                                       x107 ;
                                       case 1ν (from (upd (upd new with d124 ↦
                                            d124 ◁ E 1↑ ◀
                                            (case 1ν (from (upd (upd new with d119 ↦
                                            case 1ν (d119 ◁ (,)) of (d117, d118) ↦
                                            d117 ◀ (upd new with d110 ↦ d110 ◀ (x80 ◁∘ new) ; ᵛ()) ;
                                            d118 ◀ ᵛ()) with u120 ↦
                                            u120 ; ᵛE 1∞ ())) of (s121, e122) ↦
                                            case 1ν e122 of E 1∞ u123 ↦ u123 ; s121)) with u125 ↦
                                            u125 ; ᵛE 1∞ ())) of (s126, e127) ↦
                                       case 1ν e127 of E 1∞ u128 ↦ u128 ; s126)) with u130 ↦
                                  u130 ; ᵛE 1∞ ())) of (s131, e132) ↦
                             case 1ν e132 of E 1∞ u133 ↦ u133 ; s131)) with u137 ↦
                       u137 ; ᵛE 1∞ ())) of (s138, e139) ↦
                  case 1ν e139 of E 1∞ u140 ↦ u140 ; s138)
           ((ᵛλx12 1ν ↦ x12) (upd new with d15 ↦ d15 ◀ ᵛ()))) with d143 ↦
      upd (case 1ν (from (upd (upd new with d146 ↦ d146 ◀ d143) with u151 ↦ u151 ; ᵛE 1∞ ())) of (s152, e153) ↦
         case 1ν e153 of E 1∞ u154 ↦ u154 ; s152) with d157 ↦
        d157
  typed: true
  type: (1 ⊕ (1 ⊕ 1)) ⋉ ((1 ⊗ 1) ⋉ (1 ⋉ ((!1↑^2 (1 ⋉ 1) ⊕ 1) ⊗ (1 1ν⊸ !1↑ ((⌊1⌋1ν ⋉ 1) ⊗ 1)))))
  rules: |-
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus
    FillU_Focus FillL_Focus FillR_Red FillL_Unfocus FillL_Red FillU_Unfocus
    FillU_Red PatU_Unfocus PatU_Red App_Focus1 App_Focus1 UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Red Ampar_Close App_Unfocus1
    App_Red App_Unfocus1 App_Red UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus
    FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open App_Focus1 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1
    FillR_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2
    App_Red PatR_Red PatU_Red PatU_Focus FillLeaf_Red PatU_Unfocus
    PatU_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red
    PatU_Focus FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatP_Red PatU_Red PatE_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus
    PatU_Red UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Focus2
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillL_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red
    PatU_Unfocus PatU_Red FillLeaf_Focus2 PatU_Focus FillLeaf_Red PatU_Unfocus
    PatU_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red Ampar_Close Ampar_Close Ampar_Close
    UpdA_Unfocus Ampar_Open UpdA_Focus PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red UpdA_Unfocus Ampar_Open
    Ampar_Close Ampar_Close
  steps: 302
  end: |-
    {}⟨Inr (Inl ()) ❟
      {11}⟨(□11, ()) ❟
          {}⟨() ❟
              (Inl (E 1↑^2 {}⟨() ❟ ()⟩),
                  ᵛλx107 1ν ↦
                    x107 ;
                    case 1ν (from (upd (upd new with d124 ↦
                            d124 ◁ E 1↑ ◀
                              (case 1ν (from (upd (upd new with d119 ↦
                                       case 1ν (d119 ◁ (,)) of (d117, d118) ↦
                                       d117 ◀ (upd new with d110 ↦ d110 ◀ (→11 ◁∘ new) ; ᵛ()) ;
                                       d118 ◀ ᵛ()) with u120 ↦
                                    u120 ; ᵛE 1∞ ())) of (s121, e122) ↦
                               case 1ν e122 of E 1∞ u123 ↦ u123 ; s121)) with u125 ↦
                         u125 ; ᵛE 1∞ ())) of (s126, e127) ↦
                    case 1ν e127 of E 1∞ u128 ↦ u128 ; s126)⟩⟩⟩
- id: run-0139
  command: |-
    case 1ν (from (upd (upd (upd new with d2 ↦
               (case 1ν (from (upd (upd new with d31 ↦
                          d31 ◁ (λx3 1↑ ↦
                            d2 ◀
                              (upd x3 with d20 ↦
                                 case 1ν (case 1ν (from (upd d20 with u23 ↦ u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                                    case 1ν e25 of E 1∞ u26 ↦ u26 ; s24) of E ω∞ x27 ↦
                                 ᵛ()) ;
                            ᵛInl ())) with u32 ↦
                       u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
                  case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
                 (upd new with d4 ↦ d4 ◀ ᵛ() ; upd new with d7 ↦ d7 ◁ E ω∞ ◀ ᵛ())) with d38 ↦
            case 1ν d38 of {Inl x39 ↦ x39 ; ᵛ(), Inr x40 ↦ x40}) with u45 ↦
         u45 ; ᵛE 1∞ ())) of (s46, e47) ↦
    case 1ν e47 of E 1∞ u48 ↦ u48 ; s46
  typed: true
  type: 1 ⋉ 1
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Red Ampar_Close Ampar_Close App_Unfocus1 App_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    App_Unfocus2 App_Red PatU_Focus FillLeaf_Focus2 Ampar_Open PatE_Focus
    PatP_Focus FromA_Focus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red PatE_Unfocus
    PatE_Red Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatL_Red PatU_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 88
  end: '{}⟨() ❟ ()⟩'
- id: run-0140
  command: |-
    upd new with d2 ↦
      upd new with d16 ↦
        d16 ◁ E ω∞ ◁ () ;
        case 1ν (from (upd (upd new with d23 ↦
                d23 ◁ E 1↑ ◀ (d2 ◁∘ (ᵛλx5 1ν ↦ x5 ᵛ() ; upd new with d13 ↦ d13 ◀ ᵛ()) (ᵛλx6 ω∞ ↦ x6))) with u24 ↦
             u24 ; ᵛE 1∞ ())) of (s25, e26) ↦
        case 1ν e26 of E 1∞ u27 ↦ u27 ; s25
  typed: true
  type: 1 ⋉ (!ω∞ 1 ⋉ !1↑ 1)
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatU_Focus FillU_Focus FillE_Red FillU_Unfocus
    FillU_Red PatU_Unfocus PatU_Red PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red
    FillLeaf_Unfocus1 FillLeaf_Focus2 FillComp_Focus2 App_Red PatU_Focus App_Red
    PatU_Unfocus PatU_Red UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Red Ampar_Close FillComp_Unfocus2 FillComp_Red FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close
    Ampar_Close
  steps: 55
  end: '{}⟨() ❟ {}⟨E ω∞ () ❟ E 1↑ ()⟩⟩'
- id: run-0141
  command: |-
    (ᵛλx0 ων ↦
         case 1ν (from (upd (upd new with d151 ↦
                 d151 ◁ E 1ν ◀
                   (upd (case 1ν (from (upd x0 with u22 ↦ u22 ; ᵛE 1∞ ())) of (s23, e24) ↦
                       case 1ν e24 of E 1∞ u25 ↦ u25 ; s23) with d45 ↦
                      case 1ν (from (upd (upd new with d146 ↦
                              case 1ν (d146 ◁ (,)) of (d144, d145) ↦
                              d144 ◀ (d45 ◁∘ new) ;
                              d145 ◀
                                (case 1ν (from (upd (upd new with d139 ↦
                                         case 1ν (d139 ◁ (,)) of (d137, d138) ↦
                                         d137 ◀
                                           (case 1ν (from (upd (upd new with d56 ↦
                                            d56 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d51 ↦
                                            d51 ◁ E 1↑ ◀
                                            (case 1ν (from (upd x0 with u33 ↦ u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
                                            case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)) with u52 ↦
                                            u52 ; ᵛE 1∞ ())) of (s53, e54) ↦
                                            case 1ν e54 of E 1∞ u55 ↦ u55 ; s53)) with u57 ↦
                                            u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
                                            case 1ν e59 of E 1∞ u60 ↦ u60 ; s58) ;
                                         d138 ◀
                                           (upd new with d61 ↦
                                            d61 ◁∘
                                            (upd new with d64 ↦
                                            d64 ◀
                                            (case 1ν (from (upd (upd new with d130 ↦
                                            d130 ◁ (λx67 1ν ↦
                                            x67 ;
                                            case 1ν (from (upd (upd new with d125 ↦
                                            d125 ◁ (λx70 1ν ↦
                                            case 1ν (from (upd (upd new with d120 ↦
                                            case 1ν (d120 ◁ (,)) of (d118, d119) ↦
                                            d118 ◀
                                            (case 1ν (from (upd (upd new with d113 ↦
                                            d113 ◁ (λx71 1↑ ↦
                                            x70 ;
                                            to (case 1ν (from (upd (upd new with d108 ↦
                                            case 1ν (d108 ◁ (,)) of (d106, d107) ↦
                                            d106 ◀
                                            (case 1ν (from (upd (upd new with d96 ↦
                                            d96 ◁ (λx74 1ν ↦
                                            case 1ν (from (upd (upd new with d91 ↦
                                            case 1ν (d91 ◁ (,)) of (d89, d90) ↦
                                            d89 ◀
                                            (x74 ;
                                            case 1ν (from (upd (upd new with d84 ↦
                                            case 1ν (d84 ◁ (,)) of (d82, d83) ↦
                                            d82 ◀ ᵛ() ;
                                            d83 ◀
                                            (case 1ν (from (upd (upd new with d77 ↦
                                            d77 ◁ E 1↑ ◀
                                            (case 1ν (from (upd (upd new with d28 ↦
                                            d28 ◀
                                            (case 1ν (from (upd x0 with u16 ↦ u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                                            case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)) with u39 ↦
                                            u39 ; ᵛE 1∞ ())) of (s40, e41) ↦
                                            case 1ν e41 of E 1∞ u42 ↦ u42 ; s40)) with u78 ↦
                                            u78 ; ᵛE 1∞ ())) of (s79, e80) ↦
                                            case 1ν e80 of E 1∞ u81 ↦ u81 ; s79)) with u85 ↦
                                            u85 ; ᵛE 1∞ ())) of (s86, e87) ↦
                                            case 1ν e87 of E 1∞ u88 ↦ u88 ; s86) ;
                                            d90 ◀ ᵛ()) with u92 ↦
                                            u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
                                            case 1ν e94 of E 1∞ u95 ↦ u95 ; s93)) with u97 ↦
                                            u97 ; ᵛE 1∞ ())) of (s98, e99) ↦
                                            case 1ν e99 of E 1∞ u100 ↦ u100 ; s98) ;
                                            d107 ◀
                                            (case 1ν (from (upd (upd new with d101 ↦ d101 ◁ E 1↑ ◀ x71) with u102 ↦
                                            u102 ; ᵛE 1∞ ())) of (s103, e104) ↦
                                            case 1ν e104 of E 1∞ u105 ↦ u105 ; s103)) with u109 ↦
                                            u109 ; ᵛE 1∞ ())) of (s110, e111) ↦
                                            case 1ν e111 of E 1∞ u112 ↦ u112 ; s110))) with u114 ↦
                                            u114 ; ᵛE 1∞ ())) of (s115, e116) ↦
                                            case 1ν e116 of E 1∞ u117 ↦ u117 ; s115) ;
                                            d119 ◀ ᵛ()) with u121 ↦
                                            u121 ; ᵛE 1∞ ())) of (s122, e123) ↦
                                            case 1ν e123 of E 1∞ u124 ↦ u124 ; s122)) with u126 ↦
                                            u126 ; ᵛE 1∞ ())) of (s127, e128) ↦
                                            case 1ν e128 of E 1∞ u129 ↦ u129 ; s127)) with u131 ↦
                                            u131 ; ᵛE 1∞ ())) of (s132, e133) ↦
                                            case 1ν e133 of E 1∞ u134 ↦ u134 ; s132)) ;
                                            ᵛ())) with u140 ↦
                                      u140 ; ᵛE 1∞ ())) of (s141, e142) ↦
                                 case 1ν e142 of E 1∞ u143 ↦ u143 ; s141)) with u147 ↦
                           u147 ; ᵛE 1∞ ())) of (s148, e149) ↦
                      case 1ν e149 of E 1∞ u150 ↦ u150 ; s148)) with u152 ↦
              u152 ; ᵛE 1∞ ())) of (s153, e154) ↦
         case 1ν e154 of E 1∞ u155 ↦ u155 ; s153)
      ((ᵛλx1 ω∞ ↦
           to ((case 1ν (from (upd (upd new with d9 ↦ d9 ◁ (λx8 ω↑ ↦ x1)) with u10 ↦ u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
              case 1ν e12 of E 1∞ u13 ↦ u13 ; s11)
             x1))
        (upd new with d4 ↦ d4 ◁∘ (upd new with d7 ↦ d7)))
  typed: true
  type: |-
    !1ν (1 ⋉
      (⌊1⌋1ν ⊗
        (!1ν !1↑ (1 ⋉ ⌊1⌋1ν) ⊗
          ((1 1ν⊸ 1 1ν⊸ (1 1↑⊸ ((1 1ν⊸ (1 ⊗ !1↑ (1 ⋉ ⌊1⌋1ν)) ⊗ 1) ⊗ !1↑ 1) ⋉ 1) ⊗ 1) ⋉ 1))))
  rules: |-
    App_Focus1 App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close
    FillComp_Unfocus2 FillComp_Red Ampar_Close App_Unfocus1 App_Red ToA_Focus
    App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red App_Unfocus2 App_Red ToA_Unfocus ToA_Red
    App_Unfocus1 App_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Focus2 UpdA_Focus PatP_Focus FromA_Focus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red UpdA_Unfocus Ampar_Open PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red
    PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Focus2 FillComp_Focus2 NewA_Red
    FillComp_Unfocus2 FillComp_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red
    FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red
    PatU_Focus FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2
    PatP_Focus FromA_Focus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Focus2
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus FillComp_Focus2
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close FillComp_Unfocus2 FillComp_Red PatU_Unfocus
    PatU_Red Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 246
  end: |-
    ᵛE 1ν {30}⟨□30 ❟
      (→30,
          (E 1ν (E 1↑ {11}⟨□11 ❟ →11⟩),
            {}⟨ᵛλx67 1ν ↦
                x67 ;
                case 1ν (from (upd (upd new with d125 ↦
                        d125 ◁ (λx70 1ν ↦
                          case 1ν (from (upd (upd new with d120 ↦
                                  case 1ν (d120 ◁ (,)) of (d118, d119) ↦
                                  d118 ◀
                                    (case 1ν (from (upd (upd new with d113 ↦
                                            d113 ◁ (λx71 1↑ ↦
                                            x70 ;
                                            to (case 1ν (from (upd (upd new with d108 ↦
                                            case 1ν (d108 ◁ (,)) of (d106, d107) ↦
                                            d106 ◀
                                            (case 1ν (from (upd (upd new with d96 ↦
                                            d96 ◁ (λx74 1ν ↦
                                            case 1ν (from (upd (upd new with d91 ↦
                                            case 1ν (d91 ◁ (,)) of (d89, d90) ↦
                                            d89 ◀
                                            (x74 ;
                                            case 1ν (from (upd (upd new with d84 ↦
                                            case 1ν (d84 ◁ (,)) of (d82, d83) ↦
                                            d82 ◀ ᵛ() ;
                                            d83 ◀
                                            (case 1ν (from (upd (upd new with d77 ↦
                                            d77 ◁ E 1↑ ◀
                                            (case 1ν (from (upd (upd new with d28 ↦
                                            d28 ◀
                                            (case 1ν (from (upd {}⟨{11}⟨□11 ❟ →11⟩ ❟ ()⟩ with u16 ↦
                                            u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                                            case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)) with u39 ↦
                                            u39 ; ᵛE 1∞ ())) of (s40, e41) ↦
                                            case 1ν e41 of E 1∞ u42 ↦ u42 ; s40)) with u78 ↦
                                            u78 ; ᵛE 1∞ ())) of (s79, e80) ↦
                                            case 1ν e80 of E 1∞ u81 ↦ u81 ; s79)) with u85 ↦
                                            u85 ; ᵛE 1∞ ())) of (s86, e87) ↦
                                            case 1ν e87 of E 1∞ u88 ↦ u88 ; s86) ;
                                            d90 ◀ ᵛ()) with u92 ↦
                                            u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
                                            case 1ν e94 of E 1∞ u95 ↦ u95 ; s93)) with u97 ↦
                                            u97 ; ᵛE 1∞ ())) of (s98, e99) ↦
                                            case 1ν e99 of E 1∞ u100 ↦ u100 ; s98) ;
                                            d107 ◀
                                            (case 1ν (from (upd (upd new with d101 ↦ d101 ◁ E 1↑ ◀ x71) with u102 ↦
                                            u102 ; ᵛE 1∞ ())) of (s103, e104) ↦
                                            case 1ν e104 of E 1∞ u105 ↦ u105 ; s103)) with u109 ↦
                                            u109 ; ᵛE 1∞ ())) of (s110, e111) ↦
                                            case 1ν e111 of E 1∞ u112 ↦ u112 ; s110))) with u114 ↦
                                          u114 ; ᵛE 1∞ ())) of (s115, e116) ↦
                                     case 1ν e116 of E 1∞ u117 ↦ u117 ; s115) ;
                                  d119 ◀ ᵛ()) with u121 ↦
                               u121 ; ᵛE 1∞ ())) of (s122, e123) ↦
                          case 1ν e123 of E 1∞ u124 ↦ u124 ; s122)) with u126 ↦
                     u126 ; ᵛE 1∞ ())) of (s127, e128) ↦
                case 1ν e128 of E 1∞ u129 ↦ u129 ; s127 ❟
              ()⟩))⟩
- id: run-0142
  command: |-
    case 1ν (from (upd (upd new with d1519 ↦
            case 1ν (d1519 ◁ (,)) of (d1517, d1518) ↦
            d1517 ◀ ᵛ() ;
            d1518 ◀
              (case 1ν (from (upd (upd new with d1491 ↦
                       d1491 ◀
                         (upd (upd (upd new with d1362 ↦
                                  (case 1ν (from (upd (upd new with d1484 ↦
                                            d1484 ◁ (λx1363 1↑^2 ↦
                                            upd new with d1404 ↦
                                            case 1ν ((case 1ν (from (upd (upd new with d1407 ↦
                                            (case 1ν (from (upd (upd new with d1425 ↦
                                            d1425 ◁ (λx1408 ω↑ ↦
                                            d1407 ◁ (λx1411 1ν ↦
                                            case 1ν (from (upd (upd new with d1418 ↦
                                            case 1ν (d1418 ◁ (,)) of (d1416, d1417) ↦
                                            d1416 ◀ ᵛ() ; d1417 ◀ (x1411 ; d1404 ◀ d1362)) with u1419 ↦
                                            u1419 ; ᵛE 1∞ ())) of (s1420, e1421) ↦
                                            case 1ν e1421 of E 1∞ u1422 ↦ u1422 ; s1420) ;
                                            ᵛ())) with u1426 ↦
                                            u1426 ; ᵛE 1∞ ())) of (s1427, e1428) ↦
                                            case 1ν e1428 of E 1∞ u1429 ↦ u1429 ; s1427)
                                            (ᵛInl (Inl ()))) with u1432 ↦
                                            u1432 ; ᵛE 1∞ ())) of (s1433, e1434) ↦
                                            case 1ν e1434 of E 1∞ u1435 ↦ u1435 ; s1433)
                                            ᵛ()) of (x1440, x1441) ↦
                                            x1441 ;
                                            x1440 ;
                                            case 1ν (from (upd (upd new with d1479 ↦
                                            d1479 ◁ (λx1446 ω∞ ↦
                                            case 1ν (from (upd (upd new with d1474 ↦
                                            d1474 ◁ (λx1447 1ν ↦
                                            x1447 ;
                                            case 1ν (from (upd (upd new with d1469 ↦
                                            d1469 ◁ (λx1450 ω∞ ↦
                                            case 1ν (from (upd (upd new with d1464 ↦
                                            d1464 ◁ E 1↑^3 ◀
                                            (case 1ν x1363 of (x1451, x1452) ↦
                                            case 1ν (from (upd (upd new with d1459 ↦
                                            case 1ν (d1459 ◁ (,)) of (d1457, d1458) ↦
                                            d1457 ◀ x1452 ᵛ() ᵛ() ; d1458 ◀ x1451) with u1460 ↦
                                            u1460 ; ᵛE 1∞ ())) of (s1461, e1462) ↦
                                            case 1ν e1462 of E 1∞ u1463 ↦ u1463 ; s1461)) with u1465 ↦
                                            u1465 ; ᵛE 1∞ ())) of (s1466, e1467) ↦
                                            case 1ν e1467 of E 1∞ u1468 ↦ u1468 ; s1466)) with u1470 ↦
                                            u1470 ; ᵛE 1∞ ())) of (s1471, e1472) ↦
                                            case 1ν e1472 of E 1∞ u1473 ↦ u1473 ; s1471)) with u1475 ↦
                                            u1475 ; ᵛE 1∞ ())) of (s1476, e1477) ↦
                                            case 1ν e1477 of E 1∞ u1478 ↦ u1478 ; s1476)) with u1480 ↦
                                            u1480 ; ᵛE 1∞ ())) of (s1481, e1482) ↦
                                            case 1ν e1482 of E 1∞ u1483 ↦ u1483 ; s1481)) with u1485 ↦
                                          u1485 ; ᵛE 1∞ ())) of (s1486, e1487) ↦
                                     case 1ν e1487 of E 1∞ u1488 ↦ u1488 ; s1486)
                                    (case 1ν (from (upd (upd new with d1399 ↦
                                            case 1ν (d1399 ◁ (,)) of (d1397, d1398) ↦
                                            d1397 ◀
                                            (case 1ν (from (upd (upd new with d1369 ↦
                                            d1369 ◁ Inr ◀
                                            (case 1ν (from (upd (upd new with d1364 ↦
                                            d1364 ◁ E ω↑ ◀ ᵛ()) with u1365 ↦
                                            u1365 ; ᵛE 1∞ ())) of (s1366, e1367) ↦
                                            case 1ν e1367 of E 1∞ u1368 ↦ u1368 ; s1366)) with u1370 ↦
                                            u1370 ; ᵛE 1∞ ())) of (s1371, e1372) ↦
                                            case 1ν e1372 of E 1∞ u1373 ↦ u1373 ; s1371) ;
                                            d1398 ◀
                                            (ᵛλx1374 ω↑ ↦
                                            case 1ν (from (upd (upd new with d1392 ↦
                                            d1392 ◁ (λx1375 1↑^2 ↦
                                            case 1ν (from (upd (upd new with d1387 ↦
                                            d1387 ◁ (λx1376 1ν ↦
                                            upd new with d1377 ↦
                                            d1377 ◀
                                            (x1376 ;
                                            case 1ν (from (upd (upd new with d1382 ↦
                                            d1382 ◁ E 1↑^2 ◀ x1375) with u1383 ↦
                                            u1383 ; ᵛE 1∞ ())) of (s1384, e1385) ↦
                                            case 1ν e1385 of E 1∞ u1386 ↦ u1386 ; s1384))) with u1388 ↦
                                            u1388 ; ᵛE 1∞ ())) of (s1389, e1390) ↦
                                            case 1ν e1390 of E 1∞ u1391 ↦ u1391 ; s1389)) with u1393 ↦
                                            u1393 ; ᵛE 1∞ ())) of (s1394, e1395) ↦
                                            case 1ν e1395 of E 1∞ u1396 ↦ u1396 ; s1394)
                                            ᵛ()) with u1400 ↦
                                          u1400 ; ᵛE 1∞ ())) of (s1401, e1402) ↦
                                     case 1ν e1402 of E 1∞ u1403 ↦ u1403 ; s1401)) with d1496 ↦
                               d1496) with d1508 ↦
                            d1508) ;
                       ᵛ()) with u1513 ↦
                    u1513 ; ᵛE 1∞ ())) of (s1514, e1515) ↦
               case 1ν e1515 of E 1∞ u1516 ↦ u1516 ; s1514)) with u1520 ↦
         u1520 ; ᵛE 1∞ ())) of (s1521, e1522) ↦
    case 1ν e1522 of E 1∞ u1523 ↦ u1523 ; s1521
  typed: true
  type: 1 ⊗ (1 ⋉ (⌊1⌋1ν ⋉ (1 ω∞⊸ 1 1ν⊸ 1 ω∞⊸ !1↑^3 ((!1↑^2 1 ⋉ 1) ⊗ (1 ⊕ !ω↑ 1)))))
  rules: |-
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus
    FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus
    FillLeaf_Focus2 UpdA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open App_Focus1 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus
    PatP_Red PatU_Focus FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillR_Red
    FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Focus2
    App_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red App_Unfocus1 App_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    App_Unfocus2 App_Red UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    PatP_Focus App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open App_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2
    App_Red PatU_Focus FillF_Red PatU_Unfocus PatU_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus
    FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Focus2 PatU_Red FillLeaf_Red
    FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red PatP_Unfocus PatP_Red PatU_Red PatU_Red PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    Ampar_Close Ampar_Close UpdA_Unfocus Ampar_Open Ampar_Close UpdA_Unfocus
    Ampar_Open Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 294
  end: |-
    ᵛ((),
      {43}⟨□43 ❟
        {}⟨→43 ❟
            ᵛλx1446 ω∞ ↦
                case 1ν (from (upd (upd new with d1474 ↦
                        d1474 ◁ (λx1447 1ν ↦
                          x1447 ;
                          case 1ν (from (upd (upd new with d1469 ↦
                                  d1469 ◁ (λx1450 ω∞ ↦
                                    case 1ν (from (upd (upd new with d1464 ↦
                                            d1464 ◁ E 1↑^3 ◀
                                            (case 1ν ᵛ(Inr (E ω↑ ()),
                                            ᵛλx1375 1↑^2 ↦
                                            case 1ν (from (upd (upd new with d1387 ↦
                                            d1387 ◁ (λx1376 1ν ↦
                                            upd new with d1377 ↦
                                            d1377 ◀
                                            (x1376 ;
                                            case 1ν (from (upd (upd new with d1382 ↦
                                            d1382 ◁ E 1↑^2 ◀ x1375) with u1383 ↦
                                            u1383 ; ᵛE 1∞ ())) of (s1384, e1385) ↦
                                            case 1ν e1385 of E 1∞ u1386 ↦ u1386 ; s1384))) with u1388 ↦
                                            u1388 ; ᵛE 1∞ ())) of (s1389, e1390) ↦
                                            case 1ν e1390 of E 1∞ u1391 ↦ u1391 ; s1389) of (x1451, x1452) ↦
                                            case 1ν (from (upd (upd new with d1459 ↦
                                            case 1ν (d1459 ◁ (,)) of (d1457, d1458) ↦
                                            d1457 ◀ x1452 ᵛ() ᵛ() ; d1458 ◀ x1451) with u1460 ↦
                                            u1460 ; ᵛE 1∞ ())) of (s1461, e1462) ↦
                                            case 1ν e1462 of E 1∞ u1463 ↦ u1463 ; s1461)) with u1465 ↦
                                         u1465 ; ᵛE 1∞ ())) of (s1466, e1467) ↦
                                    case 1ν e1467 of E 1∞ u1468 ↦ u1468 ; s1466)) with u1470 ↦
                               u1470 ; ᵛE 1∞ ())) of (s1471, e1472) ↦
                          case 1ν e1472 of E 1∞ u1473 ↦ u1473 ; s1471)) with u1475 ↦
                     u1475 ; ᵛE 1∞ ())) of (s1476, e1477) ↦
                case 1ν e1477 of E 1∞ u1478 ↦ u1478 ; s1476⟩⟩)
- id: run-0143
  command: |-
    upd new with d340 ↦
      case 1ν (d340 ◁ (,)) of (x343, x344) ↦
      x343 ◁ (λx347 1ν ↦
        upd new with d386 ↦
          d386 ◀
            (case 1ν (from (upd (upd new with d405 ↦
                     case 1ν (d405 ◁ (,)) of (d403, d404) ↦
                     d403 ◀ (x347 ; ᵛ()) ;
                     d404 ◀
                       (case 1ν (case 1ν (from (upd (upd new with d350 ↦
                                   case 1ν (d350 ◁ Inr ◁ (,)) of (x355, x356) ↦
                                   x355 ◁∘ new ◀ ᵛ() ;
                                   case 1ν (x356 ◁ (,)) of (x367, x368) ↦
                                   x368 ◀ ᵛ() ; x367 ◁∘ (upd new with d375 ↦ d375) ◀ ᵛ() ; ᵛ()) with u382 ↦
                                u382 ; ᵛE 1∞ ())) of (s383, e384) ↦
                           case 1ν e384 of E 1∞ u385 ↦ u385 ; s383) of {
                          Inl x391 ↦ x391 ; ᵛ(),
                          Inr x392 ↦ case 1ν x392 of (x395, x396) ↦
                          x395 ; case 1ν x396 of (x399, x400) ↦ x400 ; x399})) with u406 ↦
                  u406 ; ᵛE 1∞ ())) of (s407, e408) ↦
             case 1ν e408 of E 1∞ u409 ↦ u409 ; s407) ;
          ᵛ()) ;
      (ᵛλx414 1ν ↦ case 1ν x414 of E 1ν x420 ↦ x420 ◀ ᵛ())
        (case 1ν (from (upd (upd new with d415 ↦ d415 ◁ E 1ν ◀ x344) with u416 ↦ u416 ; ᵛE 1∞ ())) of (s417, e418) ↦
         case 1ν e418 of E 1∞ u419 ↦ u419 ; s417)
  typed: true
  type: ((1 1ν⊸ (1 ⊗ 1) ⋉ 1) ⊗ 1) ⋉ 1
  rules: |-
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red
    PatP_Unfocus PatP_Red PatU_Focus FillF_Red PatU_Unfocus PatU_Red
    App_Focus1 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus1
    App_Red PatE_Red FillLeaf_Red Ampar_Close
  steps: 40
  end: |-
    {}⟨(ᵛλx347 1ν ↦
          upd new with d386 ↦
            d386 ◀
              (case 1ν (from (upd (upd new with d405 ↦
                       case 1ν (d405 ◁ (,)) of (d403, d404) ↦
                       d403 ◀ (x347 ; ᵛ()) ;
                       d404 ◀
                         (case 1ν (case 1ν (from (upd (upd new with d350 ↦
                                     case 1ν (d350 ◁ Inr ◁ (,)) of (x355, x356) ↦
                                     x355 ◁∘ new ◀ ᵛ() ;
                                     case 1ν (x356 ◁ (,)) of (x367, x368) ↦
                                     x368 ◀ ᵛ() ; x367 ◁∘ (upd new with d375 ↦ d375) ◀ ᵛ() ; ᵛ()) with u382 ↦
                                  u382 ; ᵛE 1∞ ())) of (s383, e384) ↦
                             case 1ν e384 of E 1∞ u385 ↦ u385 ; s383) of {
                            Inl x391 ↦ x391 ; ᵛ(),
                            Inr x392 ↦ case 1ν x392 of (x395, x396) ↦
                            x395 ; case 1ν x396 of (x399, x400) ↦ x400 ; x399})) with u406 ↦
                    u406 ; ᵛE 1∞ ())) of (s407, e408) ↦
               case 1ν e408 of E 1∞ u409 ↦ u409 ; s407) ;
            ᵛ(),
        ()) ❟
      ()⟩
- id: run-0144
  command: |-
    (ᵛλx0 1ν ↦
         case 1ν (from (upd (upd new with d465 ↦
                 case 1ν (d465 ◁ (,)) of (d463, d464) ↦
                 d463 ◀ ᵛ() ;
                 d464 ◀
                   (upd (upd x0 with d120 ↦
                         case 1ν (from (upd (upd new with d146 ↦
                                 d146 ◁ (λx124 1↑ ↦
                                   upd (upd (upd d120 with d123 ↦ d123) with d127 ↦
                                        upd new with d128 ↦
                                          upd new with d131 ↦
                                            d131 ◀
                                            (d128 ◀ d127 ;
                                            case 1ν (from (upd (upd new with d136 ↦
                                            d136 ◁ E 1↑^3 ◀ x124) with u137 ↦
                                            u137 ; ᵛE 1∞ ())) of (s138, e139) ↦
                                            case 1ν e139 of E 1∞ u140 ↦ u140 ; s138) ;
                                            ᵛ()) with d145 ↦
                                     d145)) with u147 ↦
                              u147 ; ᵛE 1∞ ())) of (s148, e149) ↦
                         case 1ν e149 of E 1∞ u150 ↦ u150 ; s148) with d457 ↦
                      d457 ᵛ())) with u466 ↦
              u466 ; ᵛE 1∞ ())) of (s467, e468) ↦
         case 1ν e468 of E 1∞ u469 ↦ u469 ; s467)
      (upd new with d1 ↦
         (case 1ν (from (upd (upd new with d113 ↦
                    d113 ◁ (λx2 1∞ ↦
                      d1 ◁ (λx26 1ν ↦
                        (case 1ν (from (upd (upd new with d105 ↦
                                   d105 ◁ (λx27 1↑ ↦
                                     x26 ;
                                     upd x2 with d30 ↦
                                       upd new with d31 ↦
                                         case 1ν (from (upd (upd new with d98 ↦
                                            case 1ν (d98 ◁ (,)) of (d96, d97) ↦
                                            d96 ◀ (upd new with d32 ↦ d32 ◀ (d31 ◀ d30)) ;
                                            d97 ◀
                                            (case 1ν (from (upd (upd new with d91 ↦
                                            d91 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d86 ↦
                                            d86 ◁ Inr ◀
                                            (case 1ν (from (upd (upd new with d81 ↦
                                            d81 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d76 ↦
                                            d76 ◁ Inr ◀
                                            (case 1ν (from (upd (upd new with d71 ↦
                                            d71 ◁ Inl ◀
                                            to (case 1ν (from (upd (upd new with d66 ↦
                                            d66 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d61 ↦
                                            d61 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d56 ↦
                                            case 1ν (d56 ◁ (,)) of (d54, d55) ↦
                                            d54 ◀
                                            (case 1ν (from (upd (upd new with d49 ↦
                                            case 1ν (d49 ◁ (,)) of (d47, d48) ↦
                                            d47 ◀ ᵛ() ;
                                            d48 ◀
                                            (case 1ν (from (upd (upd new with d42 ↦
                                            d42 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d37 ↦ d37 ◁ E 1↑^3 ◀ x27) with u38 ↦
                                            u38 ; ᵛE 1∞ ())) of (s39, e40) ↦
                                            case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)) with u43 ↦
                                            u43 ; ᵛE 1∞ ())) of (s44, e45) ↦
                                            case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)) with u50 ↦
                                            u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
                                            case 1ν e52 of E 1∞ u53 ↦ u53 ; s51) ;
                                            d55 ◀ ᵛ()) with u57 ↦
                                            u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
                                            case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)) with u62 ↦
                                            u62 ; ᵛE 1∞ ())) of (s63, e64) ↦
                                            case 1ν e64 of E 1∞ u65 ↦ u65 ; s63)) with u67 ↦
                                            u67 ; ᵛE 1∞ ())) of (s68, e69) ↦
                                            case 1ν e69 of E 1∞ u70 ↦ u70 ; s68)) with u72 ↦
                                            u72 ; ᵛE 1∞ ())) of (s73, e74) ↦
                                            case 1ν e74 of E 1∞ u75 ↦ u75 ; s73)) with u77 ↦
                                            u77 ; ᵛE 1∞ ())) of (s78, e79) ↦
                                            case 1ν e79 of E 1∞ u80 ↦ u80 ; s78)) with u82 ↦
                                            u82 ; ᵛE 1∞ ())) of (s83, e84) ↦
                                            case 1ν e84 of E 1∞ u85 ↦ u85 ; s83)) with u87 ↦
                                            u87 ; ᵛE 1∞ ())) of (s88, e89) ↦
                                            case 1ν e89 of E 1∞ u90 ↦ u90 ; s88)) with u92 ↦
                                            u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
                                            case 1ν e94 of E 1∞ u95 ↦ u95 ; s93)) with u99 ↦
                                            u99 ; ᵛE 1∞ ())) of (s100, e101) ↦
                                         case 1ν e101 of E 1∞ u102 ↦ u102 ; s100)) with u106 ↦
                                u106 ; ᵛE 1∞ ())) of (s107, e108) ↦
                           case 1ν e108 of E 1∞ u109 ↦ u109 ; s107)
                          new) ;
                      upd new with d112 ↦ d112)) with u114 ↦
                 u114 ; ᵛE 1∞ ())) of (s115, e116) ↦
            case 1ν e116 of E 1∞ u117 ↦ u117 ; s115)
           (upd (upd new with d5 ↦
                 (case 1ν (from (upd (upd new with d16 ↦ d16 ◁ (λx8 ω∞ ↦ d5 ◁ (,))) with u17 ↦
                         u17 ; ᵛE 1∞ ())) of (s18, e19) ↦
                    case 1ν e19 of E 1∞ u20 ↦ u20 ; s18)
                   (case 1ν (from (upd (upd new with d11 ↦
                            case 1ν (d11 ◁ (,)) of (d9, d10) ↦ d9 ◀ ᵛ() ; d10 ◀ ᵛ()) with u12 ↦
                         u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
                    case 1ν e14 of E 1∞ u15 ↦ u15 ; s13)) with d23 ↦
              d23))
  typed: true
  type: |-
    1 ⊗
      ((1 1ν⊸
         (1 ⊗ 1) ⋉
           ((⌊1⌋1ν ⊗ ⌊1⌋1ν) ⋉
             ((1 ⋉ 1) ⊗ ((1 ⊕ !1ν (1 ⊕ ((!1ν (((1 ⊗ (!1↑^3 (1 ⋉ ⌊1⌋1ν) ⊕ 1)) ⊗ 1) ⊕ 1) ⋉ 1) ⊕ 1))) ⊕ 1)))) ⋉
        (1 ⋉ (⌊1⌋1ν ⋉ (!1↑^3 1 ⋉ 1))))
  rules: |-
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open App_Focus1
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open App_Focus1
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus
    FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red App_Unfocus1 App_Focus2 PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    App_Unfocus2 App_Red FillP_Red Ampar_Close UpdA_Unfocus Ampar_Open
    Ampar_Close App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red
    PatU_Focus FillF_Red PatU_Unfocus PatU_Red UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open Ampar_Close Ampar_Close App_Unfocus1 App_Red
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus
    FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Focus2 UpdA_Focus Ampar_Open
    PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red
    Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red
    PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open App_Red UpdA_Focus
    UpdA_Focus Ampar_Open Ampar_Close UpdA_Unfocus Ampar_Open UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatU_Focus FillLeaf_Focus2 PatU_Focus FillLeaf_Red PatU_Unfocus
    PatU_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close Ampar_Close Ampar_Close
    UpdA_Unfocus Ampar_Open Ampar_Close Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 209
  end: |-
    ᵛ((),
      {}⟨ᵛλx26 1ν ↦
          (case 1ν (from (upd (upd new with d105 ↦
                     d105 ◁ (λx27 1↑ ↦
                       x26 ;
                       upd {16, 17}⟨(□16, □17) ❟ (→16, →17)⟩ with d30 ↦
                         upd new with d31 ↦
                           case 1ν (from (upd (upd new with d98 ↦
                                   case 1ν (d98 ◁ (,)) of (d96, d97) ↦
                                   d96 ◀ (upd new with d32 ↦ d32 ◀ (d31 ◀ d30)) ;
                                   d97 ◀
                                     (case 1ν (from (upd (upd new with d91 ↦
                                            d91 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d86 ↦
                                            d86 ◁ Inr ◀
                                            (case 1ν (from (upd (upd new with d81 ↦
                                            d81 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d76 ↦
                                            d76 ◁ Inr ◀
                                            (case 1ν (from (upd (upd new with d71 ↦
                                            d71 ◁ Inl ◀
                                            to (case 1ν (from (upd (upd new with d66 ↦
                                            d66 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d61 ↦
                                            d61 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d56 ↦
                                            case 1ν (d56 ◁ (,)) of (d54, d55) ↦
                                            d54 ◀
                                            (case 1ν (from (upd (upd new with d49 ↦
                                            case 1ν (d49 ◁ (,)) of (d47, d48) ↦
                                            d47 ◀ ᵛ() ;
                                            d48 ◀
                                            (case 1ν (from (upd (upd new with d42 ↦
                                            d42 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d37 ↦ d37 ◁ E 1↑^3 ◀ x27) with u38 ↦
                                            u38 ; ᵛE 1∞ ())) of (s39, e40) ↦
                                            case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)) with u43 ↦
                                            u43 ; ᵛE 1∞ ())) of (s44, e45) ↦
                                            case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)) with u50 ↦
                                            u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
                                            case 1ν e52 of E 1∞ u53 ↦ u53 ; s51) ;
                                            d55 ◀ ᵛ()) with u57 ↦
                                            u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
                                            case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)) with u62 ↦
                                            u62 ; ᵛE 1∞ ())) of (s63, e64) ↦
                                            case 1ν e64 of E 1∞ u65 ↦ u65 ; s63)) with u67 ↦
                                            u67 ; ᵛE 1∞ ())) of (s68, e69) ↦
                                            case 1ν e69 of E 1∞ u70 ↦ u70 ; s68)) with u72 ↦
                                            u72 ; ᵛE 1∞ ())) of (s73, e74) ↦
                                            case 1ν e74 of E 1∞ u75 ↦ u75 ; s73)) with u77 ↦
                                            u77 ; ᵛE 1∞ ())) of (s78, e79) ↦
                                            case 1ν e79 of E 1∞ u80 ↦ u80 ; s78)) with u82 ↦
                                            u82 ; ᵛE 1∞ ())) of (s83, e84) ↦
                                            case 1ν e84 of E 1∞ u85 ↦ u85 ; s83)) with u87 ↦
                                            u87 ; ᵛE 1∞ ())) of (s88, e89) ↦
                                            case 1ν e89 of E 1∞ u90 ↦ u90 ; s88)) with u92 ↦
                                           u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
                                      case 1ν e94 of E 1∞ u95 ↦ u95 ; s93)) with u99 ↦
                                u99 ; ᵛE 1∞ ())) of (s100, e101) ↦
                           case 1ν e101 of E 1∞ u102 ↦ u102 ; s100)) with u106 ↦
                  u106 ; ᵛE 1∞ ())) of (s107, e108) ↦
             case 1ν e108 of E 1∞ u109 ↦ u109 ; s107)
            new ❟
        {43}⟨□43 ❟ {}⟨→43 ❟ {}⟨E 1↑^3 () ❟ ()⟩⟩⟩⟩)
- id: run-0145
  command: |-
    case 1ν (case 1ν (from (upd (upd new with d2 ↦
               case 1ν (d2 ◁∘ new ◁ (,)) of (x7, x8) ↦
               x7 ◀ ᵛ() ;
               x8 ◀ ᵛ() ;
               case 1ν (from (upd (upd new with d11 ↦ d11 ◀ ᵛ()) with u24 ↦ u24 ; ᵛE 1∞ ())) of (s25, e26) ↦
               case 1ν e26 of E 1∞ u27 ↦ u27 ; s25) with u30 ↦
            u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
       case 1ν e32 of E 1∞ u33 ↦ u33 ; s31) of (x34, x35) ↦
    x35 ;
    case 1ν (from (upd (upd new with d62 ↦
            d62 ◁ Inr ◀
              (x34 ;
               ᵛλx40 ω∞ ↦
                 x40 ;
                 upd (upd (upd (upd new with d45 ↦ x40 ; d45) with d50 ↦ d50) with d53 ↦ d53) with d56 ↦
                   d56 ◁∘ (upd new with d59 ↦ d59) ◀ ᵛ())) with u63 ↦
         u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
    case 1ν e65 of E 1∞ u66 ↦ u66 ; s64
  typed: true
  type: 1 ⊕ (1 ω∞⊸ 1 ⋉ 1)
  rules: |-
    PatP_Focus PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open PatP_Focus FillP_Focus FillComp_Focus2 NewA_Red
    FillComp_Unfocus2 FillComp_Red FillP_Unfocus FillP_Red PatP_Unfocus PatP_Red
    PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red PatU_Focus FillLeaf_Red
    PatU_Unfocus PatU_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red PatP_Unfocus PatP_Red PatU_Red PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillR_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatU_Red FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 84
  end: |-
    ᵛInr (ᵛλx40 ω∞ ↦
       x40 ;
       upd (upd (upd (upd new with d45 ↦ x40 ; d45) with d50 ↦ d50) with d53 ↦ d53) with d56 ↦
         d56 ◁∘ (upd new with d59 ↦ d59) ◀ ᵛ())
- id: run-0146
  command: |-
    upd (upd (upd new with d2 ↦
            (case 1ν (from (upd (upd new with d254 ↦
                       d254 ◁ (λx3 1ν ↦
                         (case 1ν (from (upd (upd new with d249 ↦
                                    d249 ◁ (λx29 1↑ ↦
                                      d2 ◀ (upd new with d23 ↦ d23 ◁∘ (upd new with d26 ↦ d26) ◀ ᵛ()) ;
                                      upd new with d225 ↦
                                        d225 ◁∘
                                          (upd x3 with d230 ↦
                                            case 1ν d230 of (x231, x232) ↦
                                            x231 ;
                                            x232 ;
                                            case 1ν (from (upd (upd new with d244 ↦
                                            d244 ◁ E 1↑^2 ◀ (upd x29 with d239 ↦ d239 ◁ () ; ᵛ())) with u245 ↦
                                            u245 ; ᵛE 1∞ ())) of (s246, e247) ↦
                                            case 1ν e247 of E 1∞ u248 ↦ u248 ; s246))) with u250 ↦
                                 u250 ; ᵛE 1∞ ())) of (s251, e252) ↦
                            case 1ν e252 of E 1∞ u253 ↦ u253 ; s251)
                           (upd new with d30 ↦ d30 ◁∘ (upd new with d33 ↦ d33)))) with u255 ↦
                    u255 ; ᵛE 1∞ ())) of (s256, e257) ↦
               case 1ν e257 of E 1∞ u258 ↦ u258 ; s256)
              (upd new with d4 ↦
                 d4 ◁ (λx7 1ν ↦ x7 ; ᵛ((), ())) ;
                 case 1ν (from (upd (upd new with d14 ↦
                         case 1ν (d14 ◁ (,)) of (d12, d13) ↦ d12 ◀ ᵛ() ; d13 ◀ ᵛ()) with u15 ↦
                      u15 ; ᵛE 1∞ ())) of (s16, e17) ↦
                 case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)) with d261 ↦
         upd new with d275 ↦
           case 1ν (d275 ◁ (,)) of (x287, x288) ↦ x288 ◀ (upd d261 with d295 ↦ d295) ; x287 ◀ ᵛ()) with d300 ↦
      case 1ν (from (upd d300 with u303 ↦ u303 ; ᵛE 1∞ ())) of (s304, e305) ↦
      case 1ν e305 of E 1∞ u306 ↦ u306 ; s304
  typed: true
  type: (1 ⋉ 1) ⋉ (1 ⊗ ((1 1ν⊸ 1 ⊗ 1) ⋉ !1↑^2 (1 ⋉ 1)))
  rules: |-
    UpdA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatU_Focus
    FillF_Red PatU_Unfocus PatU_Red PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red
    PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
    Ampar_Close App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillComp_Focus2
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close FillComp_Unfocus2
    FillComp_Red Ampar_Close App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillF_Red
    Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red App_Unfocus2
    App_Red PatU_Focus FillLeaf_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open FillLeaf_Focus1 FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open Ampar_Close FillComp_Unfocus2 FillComp_Red FillLeaf_Unfocus1 FillLeaf_Red
    Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus PatU_Red UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillComp_Focus2 Ampar_Open PatP_Red
    PatU_Red PatU_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1
    FillLeaf_Focus2 Ampar_Open PatU_Focus FillU_Red PatU_Unfocus PatU_Red
    Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red Ampar_Close FillComp_Unfocus2 FillComp_Red Ampar_Close
    Ampar_Close UpdA_Unfocus Ampar_Open UpdA_Focus NewA_Red UpdA_Unfocus
    Ampar_Open PatP_Focus FillP_Red PatP_Unfocus PatP_Red PatU_Focus
    FillLeaf_Focus2 Ampar_Open Ampar_Close FillLeaf_Unfocus2 FillLeaf_Red PatU_Unfocus
    PatU_Red FillLeaf_Red Ampar_Close Ampar_Close UpdA_Unfocus Ampar_Open
    PatP_Focus FromA_Focus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus
    FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close
  steps: 204
  end: '{}⟨{}⟨() ❟ ()⟩ ❟ ((), {}⟨ᵛλx7 1ν ↦ x7 ; ᵛ((), ()) ❟ E 1↑^2 {}⟨() ❟ ()⟩⟩)⟩'
- id: run-0147
  command: (ᵛλx0 1ν ↦ upd new with d4 ↦ d4 ◀ x0) ((ᵛλx1 1ν ↦ x1) ᵛ())
  typed: true
  type: 1 ⋉ 1
  rules: |-
    App_Focus1 App_Red App_Unfocus1 App_Red UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open FillLeaf_Red Ampar_Close
  steps: 10
  end: '{}⟨() ❟ ()⟩'
- id: run-0148
  command: |-
    upd (upd (upd new with d2 ↦
            (case 1ν (from (upd (upd new with d9 ↦ d9 ◁ (λx5 ω∞ ↦ d2 ◁ E ω↑ ◁ (,))) with u10 ↦
                    u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
               case 1ν e12 of E 1∞ u13 ↦ u13 ; s11)
              (upd new with d6 ↦ d6)) with d16 ↦
         d16) with d19 ↦
      d19
  typed: true
  type: '!ω↑ (1 ⊗ 1) ⋉ (⌊1⌋ω↑ ⊗ ⌊1⌋ω↑)'
  rules: |-
    UpdA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    App_Focus1 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close
    App_Unfocus1 App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red FillP_Focus
    FillE_Red FillP_Unfocus FillP_Red Ampar_Close UpdA_Unfocus Ampar_Open
    Ampar_Close UpdA_Unfocus Ampar_Open Ampar_Close
  steps: 46
  end: '{34, 35}⟨E ω↑ (□34, □35) ❟ (→34, →35)⟩'
- id: run-0149
  command: |-
    (ᵛλx0 1ν ↦
         case 1ν (from (upd (upd new with d116 ↦
                 case 1ν (d116 ◁ (,)) of (d114, d115) ↦
                 d114 ◀ ᵛInl (ᵛλx88 1ν ↦ x88 ; ᵛ()) ;
                 d115 ◀
                   (upd (upd new with d55 ↦
                         case 1ν (d55 ◁∘
                             (upd new with d60 ↦
                                case 1ν (from (upd (upd new with d63 ↦ d63 ◁ Inl ◀ (d60 ◁∘ new)) with u64 ↦
                                     u64 ; ᵛE 1∞ ())) of (s65, e66) ↦
                                case 1ν e66 of E 1∞ u67 ↦ u67 ; s65)) of {
                           Inl x82 ↦ (case 1ν (from (upd (upd new with d70 ↦
                                      d70 ◁∘ (upd new with d73 ↦ d73) ◀ ᵛ()) with u78 ↦
                                   u78 ; ᵛE 1∞ ())) of (s79, e80) ↦
                              case 1ν e80 of E 1∞ u81 ↦ u81 ; s79) ;
                             x82,
                           Inr x83 ↦ (case 1ν (from (upd (upd new with d70 ↦
                                    d70 ◁∘ (upd new with d73 ↦ d73) ◀ ᵛ()) with u78 ↦
                                 u78 ; ᵛE 1∞ ())) of (s79, e80) ↦
                            case 1ν e80 of E 1∞ u81 ↦ u81 ; s79) ;
                           x83}) with d93 ↦
                      d93 ◀ ᵛ() ;
                      case 1ν (from (upd (upd new with d109 ↦
                              d109 ◁ Inr ◀
                                (case 1ν (from (upd (upd new with d104 ↦
                                         d104 ◁ E 1↑ ◀
                                           (case 1ν (from (upd x0 with u100 ↦ u100 ; ᵛE 1∞ ())) of (s101, e102) ↦
                                            case 1ν e102 of E 1∞ u103 ↦ u103 ; s101)) with u105 ↦
                                      u105 ; ᵛE 1∞ ())) of (s106, e107) ↦
                                 case 1ν e107 of E 1∞ u108 ↦ u108 ; s106)) with u110 ↦
                           u110 ; ᵛE 1∞ ())) of (s111, e112) ↦
                      case 1ν e112 of E 1∞ u113 ↦ u113 ; s111)) with u117 ↦
              u117 ; ᵛE 1∞ ())) of (s118, e119) ↦
         case 1ν e119 of E 1∞ u120 ↦ u120 ; s118)
      ((ᵛλx1 1ν ↦
           upd (upd x1 with d21 ↦
                (case 1ν (from (upd (upd new with d28 ↦
                           d28 ◁ (λx22 ω∞ ↦
                             case 1ν (from (upd (upd new with d23 ↦ d23 ◁ E 1ν ◀ d21) with u24 ↦
                                  u24 ; ᵛE 1∞ ())) of (s25, e26) ↦
                             case 1ν e26 of E 1∞ u27 ↦ u27 ; s25)) with u29 ↦
                        u29 ; ᵛE 1∞ ())) of (s30, e31) ↦
                   case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
                  ᵛ()) with d35 ↦
             case 1ν d35 of E 1ν x36 ↦
             case 1ν (x36 ◁∘ (upd new with d40 ↦ d40) ◁ (,)) of (x43, x44) ↦ x43 ◀ ᵛ() ; x44 ◀ ᵛ() ; ᵛ())
        (case 1ν (case 1ν (from (upd (upd new with d4 ↦ d4 ◀ ᵛ((), ())) with u9 ↦ u9 ; ᵛE 1∞ ())) of (s10, e11) ↦
            case 1ν e11 of E 1∞ u12 ↦ u12 ; s10) of (x13, x14) ↦
         x14 ; x13 ; new))
  typed: true
  type: ((1 1ν⊸ 1) ⊕ 1) ⊗ (1 ⋉ (1 ⊕ !1↑ (1 ⊗ 1)))
  rules: |-
    App_Focus1 App_Focus1 PatP_Focus PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red PatP_Unfocus PatP_Red
    PatU_Red PatU_Red NewA_Red App_Unfocus1 App_Red UpdA_Focus
    Ampar_Open App_Focus2 PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open FillF_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red App_Unfocus2 App_Red PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillE_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatE_Red PatP_Focus FillP_Focus FillComp_Focus2 UpdA_Focus NewA_Red
    UpdA_Unfocus Ampar_Open Ampar_Close FillComp_Unfocus2 FillComp_Red FillP_Unfocus
    FillP_Red PatP_Unfocus PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus
    PatU_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red Ampar_Close
    App_Unfocus1 App_Red PatP_Focus FromA_Focus UpdA_Focus UpdA_Focus
    NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus FillP_Red PatP_Unfocus
    PatP_Red PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red FillLeaf_Focus2
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatS_Focus
    FillComp_Focus2 UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillL_Red FillLeaf_Unfocus1 FillLeaf_Focus2 FillComp_Focus2 NewA_Red
    FillComp_Unfocus2 FillComp_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red Ampar_Close FillComp_Unfocus2 FillComp_Red
    PatS_Unfocus PatL_Red PatU_Focus PatP_Focus FromA_Focus UpdA_Focus
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1 FillComp_Focus2
    UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open Ampar_Close FillComp_Unfocus2
    FillComp_Red FillLeaf_Unfocus1 FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red PatU_Unfocus PatU_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Focus FillLeaf_Red PatU_Unfocus PatU_Red PatP_Focus
    FromA_Focus UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open
    FillLeaf_Focus1 FillR_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus
    UpdA_Focus UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillLeaf_Focus1
    FillE_Red FillLeaf_Unfocus1 FillLeaf_Focus2 PatP_Focus FromA_Focus Ampar_Open
    PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red
    PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close UpdA_Unfocus
    Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red PatP_Unfocus
    PatP_Red PatE_Red PatU_Red FillLeaf_Unfocus2 FillLeaf_Red Ampar_Close
    UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close FromA_Unfocus FromA_Red
    PatP_Unfocus PatP_Red PatE_Red PatU_Red Ampar_Close FillLeaf_Unfocus2
    FillLeaf_Red Ampar_Close UpdA_Unfocus Ampar_Open PatU_Red Ampar_Close
    FromA_Unfocus FromA_Red PatP_Unfocus PatP_Red PatE_Red PatU_Red
  steps: 276
  end: ᵛ(Inl (ᵛλx88 1ν ↦ x88 ; ᵛ()), {}⟨() ❟ Inr (E 1↑ ((), ()))⟩)
